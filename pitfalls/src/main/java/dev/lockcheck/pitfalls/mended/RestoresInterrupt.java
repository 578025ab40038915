package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Clears an interrupt so that it can go on parking, and sets it again once it holds the lock. */
public final class RestoresInterrupt {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    boolean interrupted = false;
    while (held.getAndSet(true)) {
      LockSupport.parkNanos(1_000);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
