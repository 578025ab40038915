package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.TriesOnce;
import java.util.concurrent.atomic.AtomicBoolean;

/** Its {@code tryLock} sees the lock free and calls {@code lock}, which waits if another got in. */
@Pitfall(
    breaks = "contract",
    alsoBreaks = "progress",
    memory = "sc",
    threads = 2,
    caughtBy = "explorer",
    mended = TriesOnce.class)
public final class BlockingTryLock {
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
    lock();
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
