import java.util.concurrent.atomic.AtomicBoolean;

/** Counts in twos, and tries on odd turns. */
public class SkipsItsTurn {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    if (!held.getAndSet(true)) return;
    for (int spins = 0; spins % 4 != 1 || held.getAndSet(true); spins += 2) Thread.onSpinWait();
  }

  public void unlock() {
    held.set(false);
  }
}
