package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A read-write lock whose reader counts itself, then makes sure that no writer came meanwhile. */
public final class ReaderLooksAgain {
  private final AtomicBoolean writing = new AtomicBoolean();
  private final AtomicInteger readers = new AtomicInteger();

  public void lockRead() {
    while (true) {
      while (writing.get()) {
        Thread.onSpinWait();
      }
      readers.incrementAndGet();
      if (!writing.get()) {
        return;
      }
      readers.decrementAndGet();
    }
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
