import java.util.concurrent.atomic.AtomicInteger;

/** Takes a ticket after a bounded spin. */
public class Ticket {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int spins = 0;
    while (spins < 10 && next.get() != serving.get()) {
      spins++;
    }
    int ticket = next.getAndIncrement();
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public boolean tryLock() {
    int ticket = serving.get();
    return next.compareAndSet(ticket, ticket + 1);
  }

  public void unlock() {
    serving.incrementAndGet();
  }
}
