import java.util.concurrent.atomic.AtomicBoolean;

/** Tries on every eighth turn. */
public class Masked {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    int spins = 0;
    while ((spins & 7) != 0 || held.getAndSet(true)) {
      spins++;
    }
  }

  public void unlock() {
    held.set(false);
  }
}
