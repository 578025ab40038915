package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.ReleaseUnlock;
import java.util.concurrent.atomic.AtomicBoolean;

/** Unlocks with an opaque store. The next holder sees the flag, but maybe not the guarded data. */
@Pitfall(
    breaks = "visibility",
    memory = "java",
    threads = 2,
    caughtBy = "explorer",
    mended = ReleaseUnlock.class)
public final class OpaqueUnlock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.setOpaque(false);
  }
}
