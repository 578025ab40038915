import java.util.concurrent.atomic.AtomicBoolean;

/** Stays away for a millisecond after each failure. */
public class PausesByTheClock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) {
      long until = System.nanoTime() + 1_000_000;
      while (System.nanoTime() - until < 0) Thread.onSpinWait();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
