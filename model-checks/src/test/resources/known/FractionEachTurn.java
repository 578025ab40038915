import java.util.concurrent.atomic.AtomicBoolean;

/** Tries on about one turn in ten. */
public class FractionEachTurn {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (Math.random() >= 0.1 || held.getAndSet(true)) Thread.yield();
  }

  public void unlock() {
    held.set(false);
  }
}
