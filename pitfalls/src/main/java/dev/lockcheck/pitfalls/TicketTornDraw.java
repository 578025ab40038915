package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Ticket;
import java.util.concurrent.atomic.AtomicInteger;

/** Reads the next number, then advances it. Two threads can draw the same ticket. */
@Pitfall(
    breaks = "exclusion",
    alsoBreaks = {"visibility", "progress"},
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck", "jcstress"},
    mended = Ticket.class)
public final class TicketTornDraw {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = next.get();
    next.set(ticket + 1);
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.incrementAndGet();
  }
}
