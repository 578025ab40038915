package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;

/** Looks at the flag and raises it in one atomic step, so only one thread can find it down. */
public final class TestAndSet {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
