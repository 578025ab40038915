import java.util.concurrent.atomic.AtomicInteger;

/** A ticket lock, with a long but finite spin before its queue. */
public class LongPreSpinFair {
  private final AtomicInteger next = new AtomicInteger();
  private volatile int serving;

  public boolean isFair() {
    return true;
  }

  public void lock() {
    for (int i = 0; i < 1_000_000 && next.get() != serving; i++) Thread.onSpinWait();
    int ticket = next.getAndIncrement();
    while (serving != ticket) Thread.onSpinWait();
  }

  public void unlock() {
    serving++;
  }
}
