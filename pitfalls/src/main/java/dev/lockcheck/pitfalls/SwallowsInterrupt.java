package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.RestoresInterrupt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Clears an interrupt so that it can go on parking. Its caller never learns of it. */
@Pitfall(
    breaks = "contract",
    memory = "sc",
    threads = 2,
    caughtBy = "explorer",
    mended = RestoresInterrupt.class)
public final class SwallowsInterrupt {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      LockSupport.parkNanos(1_000);
      Thread.interrupted();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
