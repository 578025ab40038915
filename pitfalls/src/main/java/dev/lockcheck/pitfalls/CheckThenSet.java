package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.TestAndSet;
import java.util.concurrent.atomic.AtomicBoolean;

/** Looks at the flag, then raises it. Two threads can both look before either raises it. */
@Pitfall(
    breaks = "exclusion",
    alsoBreaks = "visibility",
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck", "jcstress"},
    mended = TestAndSet.class)
public final class CheckThenSet {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.get()) {
      Thread.onSpinWait();
    }
    held.set(true);
  }

  public void unlock() {
    held.set(false);
  }
}
