package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Sleeps longer after each failure, and does not claim to be fair. */
public final class Backoff {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    long pause = 1_000;
    while (held.get() || held.getAndSet(true)) {
      LockSupport.parkNanos(pause);
      pause = Math.min(2 * pause, 64_000);
    }
  }

  public void unlock() {
    held.set(false);
  }

  public boolean isFair() {
    return false;
  }
}
