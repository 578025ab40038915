import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Keeps its backoff in an object, and counts every failed try in a shared statistic. */
public class BackoffObject {
  static final class Backoff {
    private final Random random = new Random();
    private int attempts;

    void pause() throws InterruptedException {
      Thread.sleep(random.nextInt(1 << Math.min(attempts++, 10)), (int) (Math.random() * 1000));
    }
  }

  private final AtomicBoolean held = new AtomicBoolean();
  private final AtomicLong failures = new AtomicLong();

  public void lock() throws InterruptedException {
    Backoff backoff = new Backoff();
    while (!held.compareAndSet(false, true)) {
      failures.incrementAndGet();
      backoff.pause();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
