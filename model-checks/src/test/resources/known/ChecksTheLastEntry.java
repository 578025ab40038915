import java.util.concurrent.atomic.AtomicBoolean;

/** No holder can have entered later than the one after it. */
public class ChecksTheLastEntry {
  private final AtomicBoolean held = new AtomicBoolean();
  private long lastEntry = System.nanoTime();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) Thread.yield();
    long now = System.nanoTime();
    if (now < lastEntry) throw new IllegalStateException();
    lastEntry = now;
  }

  public void unlock() {
    held.set(false);
  }
}
