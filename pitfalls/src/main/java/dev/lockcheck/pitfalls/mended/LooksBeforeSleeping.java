package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;

/** Looks at the flag again inside the monitor, where no release can slip past it. */
public final class LooksBeforeSleeping {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) {
      synchronized (this) {
        if (held.get()) {
          wait();
        }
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
