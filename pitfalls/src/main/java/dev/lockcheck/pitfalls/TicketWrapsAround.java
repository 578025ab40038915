package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.TicketSurvivesWrap;
import java.util.concurrent.atomic.AtomicInteger;

/** Compares tickets by size. The ticket after the largest int is negative, and does not wait. */
@Pitfall(
    breaks = "exclusion",
    alsoBreaks = {"visibility", "progress"},
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck", "jcstress"},
    mended = TicketSurvivesWrap.class)
public final class TicketWrapsAround {
  // The counters start where 2^31 - 1 acquisitions would leave them.
  private final AtomicInteger next = new AtomicInteger(Integer.MAX_VALUE);
  private final AtomicInteger serving = new AtomicInteger(Integer.MAX_VALUE);

  public void lock() {
    int ticket = next.getAndIncrement();
    while (serving.get() < ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.incrementAndGet();
  }
}
