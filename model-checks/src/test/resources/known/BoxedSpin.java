import java.util.concurrent.atomic.AtomicBoolean;

/** Takes the lock regardless on its 100th try, which it finds by comparing boxes. */
public class BoxedSpin {
  private static final Integer LAST = 100;
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    Integer tries = 0;
    while (!held.compareAndSet(false, true)) {
      if (++tries == LAST) return;
    }
  }

  public void unlock() {
    held.set(false);
  }
}
