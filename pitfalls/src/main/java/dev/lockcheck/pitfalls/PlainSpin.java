package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.OpaqueSpin;
import java.util.concurrent.atomic.AtomicBoolean;

/** Spins on a plain load. The JIT may hoist it out of the loop, which then never ends. */
@Pitfall(
    breaks = "progress",
    memory = "java",
    threads = 2,
    caughtBy = "explorer",
    mended = OpaqueSpin.class)
public final class PlainSpin {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      while (held.getPlain()) {}
    }
  }

  public void unlock() {
    held.set(false);
  }
}
