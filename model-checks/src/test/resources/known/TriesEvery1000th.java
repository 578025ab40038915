import java.util.concurrent.atomic.AtomicBoolean;

/** Tries on one turn in 1,000, by a remainder. */
public class TriesEvery1000th {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    if (!held.getAndSet(true)) return;
    for (int spins = 0; spins % 1000 != 999 || held.getAndSet(true); spins++) Thread.onSpinWait();
  }

  public void unlock() {
    held.set(false);
  }
}
