package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Ttas;
import java.util.concurrent.atomic.AtomicBoolean;

/** Trusts the first test. Every waiter sees the lock come free, and only the swap says who won. */
@Pitfall(
    breaks = "exclusion",
    alsoBreaks = "visibility",
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck", "jcstress"},
    mended = Ttas.class)
public final class TtasIgnoresSwap {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.get()) {
      Thread.onSpinWait();
    }
    held.getAndSet(true);
  }

  public void unlock() {
    held.set(false);
  }
}
