package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Backoff;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Promises FIFO order, but a newcomer takes the lock while an earlier arrival sleeps. */
@Pitfall(
    breaks = "fairness",
    memory = "sc",
    threads = 3,
    caughtBy = "explorer",
    mended = Backoff.class)
public final class BackoffClaimsFairness {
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
    return true;
  }
}
