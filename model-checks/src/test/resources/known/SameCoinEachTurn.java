import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;

/** Seeds its coin alike on every turn, so nothing promises that it ever changes. */
public class SameCoinEachTurn {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (new Random(1).nextInt(2) != 0 || held.getAndSet(true)) Thread.yield();
  }

  public void unlock() {
    held.set(false);
  }
}
