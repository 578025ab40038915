import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Its back-off is a long that grows by half until it overflows. */
public class GrowsByHalf {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    for (long limit = 1; held.getAndSet(true); limit = limit * 3 / 2 + 1) {
      if (ThreadLocalRandom.current().nextLong(limit) == 0) Thread.yield();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
