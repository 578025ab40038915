import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Lets those who already wait go first. */
public class Courteous {
  private final AtomicBoolean held = new AtomicBoolean();
  private final AtomicInteger waiters = new AtomicInteger();

  public void lock() {
    while (waiters.get() > 0) {
      Thread.yield();
    }
    waiters.incrementAndGet();
    while (held.getAndSet(true)) {
      Thread.onSpinWait();
    }
    waiters.decrementAndGet();
  }

  public void unlock() {
    held.set(false);
  }
}
