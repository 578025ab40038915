import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Takes nanoseconds for milliseconds as it backs off. */
public class SleepsForYears {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) Thread.sleep(TimeUnit.SECONDS.toNanos(100));
  }

  public void unlock() {
    held.set(false);
  }
}
