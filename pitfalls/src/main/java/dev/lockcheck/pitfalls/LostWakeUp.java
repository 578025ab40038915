package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.LooksBeforeSleeping;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The holder can release and notify between the failed attempt and the wait, which nothing ends.
 */
@Pitfall(
    breaks = "progress",
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck"},
    mended = LooksBeforeSleeping.class)
public final class LostWakeUp {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) {
      synchronized (this) {
        wait();
      }
    }
  }

  public void unlock() {
    held.set(false);
    synchronized (this) {
      notifyAll();
    }
  }
}
