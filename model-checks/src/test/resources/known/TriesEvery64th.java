import java.util.concurrent.atomic.AtomicBoolean;

/** Tries on one turn in 64, by a mask. */
public class TriesEvery64th {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    if (!held.getAndSet(true)) return;
    for (int spins = 1; (spins & 63) != 0 || held.getAndSet(true); spins++) Thread.onSpinWait();
  }

  public void unlock() {
    held.set(false);
  }
}
