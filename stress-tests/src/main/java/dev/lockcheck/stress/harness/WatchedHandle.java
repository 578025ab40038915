package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.stress.harness.Pulse.Phase;
import java.util.concurrent.locks.Condition;

/** A handle that lets the {@link Supervisor} see where its thread is, and what the lock threw. */
public final class WatchedHandle implements LockHandle {
  private final LockHandle handle;

  public WatchedHandle(LockHandle handle) {
    this.handle = handle;
  }

  /** A call on the lock, which returns whether the thread holds it afterwards. */
  private interface Call {
    boolean make() throws InterruptedException;
  }

  @Override
  public void lock() {
    watch(
        Phase.ACQUIRING,
        () -> {
          handle.lock();
          return true;
        });
  }

  @Override
  public boolean tryLock() {
    return watch(Phase.TRYING, handle::tryLock);
  }

  @Override
  public boolean tryLock(long nanos) {
    return watch(Phase.TRYING, () -> handle.tryLock(nanos));
  }

  @Override
  public void unlock() {
    watch(
        Phase.RELEASING,
        () -> {
          handle.unlock();
          return false;
        });
  }

  @Override
  public void lockInterruptibly() {
    throw new UnsupportedOperationException("no sampling scenario interrupts");
  }

  @Override
  public Condition newCondition() {
    throw new UnsupportedOperationException("no sampling scenario uses conditions");
  }

  private static boolean watch(Phase phase, Call call) {
    Pulse pulse = Pulse.mine();
    pulse.enter(phase);
    try {
      boolean holds = call.make();
      pulse.enter(holds ? Phase.HOLDING : Phase.OUTSIDE);
      return holds;
    } catch (InterruptedException | RuntimeException | Error e) {
      Pulse.noteThrow(e);
      throw new IllegalStateException("the lock threw " + e, e);
    }
  }
}
