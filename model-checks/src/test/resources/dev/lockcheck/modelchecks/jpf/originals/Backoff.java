import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Backs off for a random number of turns, up to a cap. */
public class Backoff {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    int limit = 4;
    while (held.getAndSet(true)) {
      int turns = ThreadLocalRandom.current().nextInt(limit);
      while (turns > 0) {
        turns--;
      }
      if (limit < 16) {
        limit += 4;
      }
    }
  }

  public void unlock() {
    held.set(false);
  }
}
