package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.TimesOutEmptyHanded;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reports a timeout even if its last attempt took the lock, which nobody will then release. */
@Pitfall(
    breaks = "contract",
    alsoBreaks = "progress",
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jcstress"},
    mended = TimesOutEmptyHanded.class)
public final class TimesOutHolding {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public boolean tryLock(long time, TimeUnit unit) {
    long start = System.nanoTime();
    while (true) {
      boolean taken = !held.getAndSet(true);
      boolean late = System.nanoTime() - start >= unit.toNanos(time);
      if (taken || late) {
        return !late;
      }
    }
  }

  public void unlock() {
    held.set(false);
  }
}
