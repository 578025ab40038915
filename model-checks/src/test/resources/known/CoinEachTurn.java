import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tosses a new coin for each try. */
public class CoinEachTurn {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (ThreadLocalRandom.current().nextInt() % 2 != 0 || held.getAndSet(true)) Thread.yield();
  }

  public void unlock() {
    held.set(false);
  }
}
