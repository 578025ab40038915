package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;

/** A name for the harness to use. The explorer loads the lock's generated driver in its place. */
final class DriverUnderTest implements LockDriver {
  DriverUnderTest(int threads) {}

  @Override
  public native Object instance();

  @Override
  public native LockHandle exclusive(int thread);

  @Override
  public native LockHandle shared(int thread);

  @Override
  public native boolean isFair();
}
