package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;

/** Test-and-test-and-set: waits by reading, which stays in its cache, and lets the swap decide. */
public final class Ttas {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    do {
      while (held.get()) {
        Thread.onSpinWait();
      }
    } while (held.getAndSet(true));
  }

  public void unlock() {
    held.set(false);
  }
}
