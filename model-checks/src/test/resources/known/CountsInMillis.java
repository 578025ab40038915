import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Converts the elapsed time to milliseconds. */
public class CountsInMillis {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long start = System.nanoTime();
    while (held.getAndSet(true)) {
      if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) >= unit.toMillis(time))
        return false;
      Thread.yield();
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
