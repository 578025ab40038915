package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicInteger;

/** Each thread draws a number of its own, and waits until that number is served. */
public final class Ticket {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = next.getAndIncrement();
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.incrementAndGet();
  }
}
