import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Its back-off is a long that doubles until it overflows. */
public class DoublesAndAddsOne {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    for (long limit = 1; held.getAndSet(true); limit = 2 * limit + 1) {
      if (ThreadLocalRandom.current().nextLong(limit) == 0) Thread.yield();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
