package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;

/** Unlocks with a release store, which publishes the critical section to the next holder. */
public final class ReleaseUnlock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.setRelease(false);
  }
}
