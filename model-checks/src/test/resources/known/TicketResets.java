import java.util.concurrent.atomic.AtomicInteger;

/** Ticket lock that starts again at 10,000, and so never overflows. */
public class TicketResets {
  private final AtomicInteger next = new AtomicInteger();
  private volatile int serving;

  public void lock() {
    int ticket = next.getAndUpdate(n -> (n + 1) % 10_000);
    if (ticket < 0 || ticket >= 10_000) throw new AssertionError();
    while (serving != ticket) Thread.onSpinWait();
  }

  public void unlock() {
    serving = (serving + 1) % 10_000;
  }
}
