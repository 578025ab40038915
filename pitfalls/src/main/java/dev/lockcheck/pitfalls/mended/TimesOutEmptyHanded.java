package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reports whether it took the lock, however late that was. */
public final class TimesOutEmptyHanded {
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
        return taken;
      }
    }
  }

  public void unlock() {
    held.set(false);
  }
}
