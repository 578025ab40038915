package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicInteger;

/** Compares tickets for equality, which still works when the counters wrap round. */
public final class TicketSurvivesWrap {
  // The counters start where 2^31 - 1 acquisitions would leave them.
  private final AtomicInteger next = new AtomicInteger(Integer.MAX_VALUE);
  private final AtomicInteger serving = new AtomicInteger(Integer.MAX_VALUE);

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
