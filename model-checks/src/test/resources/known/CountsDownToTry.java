import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Waits a random number of turns before each try. */
public class CountsDownToTry {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) {
      for (int left = ThreadLocalRandom.current().nextInt(5000); left != 0; left--) held.get();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
