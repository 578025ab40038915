import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tries when a coin says so. */
public class Coin {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    int coin = 0;
    while (coin % 2 != 0 || held.getAndSet(true)) {
      coin = ThreadLocalRandom.current().nextInt(100);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
