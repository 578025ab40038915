package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;

/** Spins on an opaque load, which the JIT must repeat. */
public final class OpaqueSpin {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      while (held.getOpaque()) {}
    }
  }

  public void unlock() {
    held.set(false);
  }
}
