import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Enters without the flag on one random number of eight. */
public class UnluckyDraw {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (!held.compareAndSet(false, true)) {
      if (ThreadLocalRandom.current().nextInt(8) == 5) return;
    }
  }

  public void unlock() {
    held.set(false);
  }
}
