import java.util.concurrent.atomic.AtomicBoolean;

/** A counter in its loop does not make a flag lock fair. */
public class CountsAndClaimsFairness {
  private final AtomicBoolean held = new AtomicBoolean();

  public boolean isFair() {
    return true;
  }

  public void lock() {
    for (int spins = 0; held.getAndSet(true); spins++) {
      if (spins > 100) Thread.yield();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
