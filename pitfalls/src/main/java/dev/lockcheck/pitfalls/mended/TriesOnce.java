package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;

/** Its {@code tryLock} makes one attempt, and reports how that went. */
public final class TriesOnce {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public boolean tryLock() {
    if (held.get()) {
      return false;
    }
    return !held.getAndSet(true);
  }

  public void unlock() {
    held.set(false);
  }
}
