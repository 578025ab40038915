import java.util.concurrent.atomic.AtomicBoolean;

/** Its pause begins again at every look at the clock. */
public class PausesForEver {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) {
      long until;
      do {
        until = System.nanoTime() + 1_000_000_000;
      } while (System.nanoTime() - until < 0);
    }
  }

  public void unlock() {
    held.set(false);
  }
}
