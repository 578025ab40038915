import java.util.concurrent.atomic.AtomicBoolean;

/** Goes on spinning after a thousand tries, but without trying. */
public class StopsTrying {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    for (long spins = 0; ; spins++) {
      if (spins < 1000 && held.compareAndSet(false, true)) return;
    }
  }

  public void unlock() {
    held.set(false);
  }
}
