package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.ReaderLooksAgain;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A writer can enter after the reader has looked for one, and before it has counted itself. */
@Pitfall(
    breaks = "exclusion",
    alsoBreaks = "visibility",
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck"},
    mended = ReaderLooksAgain.class)
public final class ReaderLooksOnce {
  private final AtomicBoolean writing = new AtomicBoolean();
  private final AtomicInteger readers = new AtomicInteger();

  public void lockRead() {
    while (writing.get()) {
      Thread.onSpinWait();
    }
    readers.incrementAndGet();
  }

  public void unlockRead() {
    readers.decrementAndGet();
  }

  public void lockWrite() {
    while (writing.getAndSet(true)) {
      Thread.onSpinWait();
    }
    while (readers.get() != 0) {
      Thread.onSpinWait();
    }
  }

  public void unlockWrite() {
    writing.set(false);
  }
}
