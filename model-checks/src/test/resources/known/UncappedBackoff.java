import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Doubles its limit until that overflows. */
public class UncappedBackoff {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    for (int limit = 1; held.getAndSet(true); limit *= 2) {
      for (int i = ThreadLocalRandom.current().nextInt(limit); i > 0; i--) Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
