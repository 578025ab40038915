import java.util.concurrent.atomic.AtomicBoolean;

/** Its name has the word, and denies it. */
public class NotReentrant {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public void unlock() {
    held.set(false);
  }
}
