import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Measures its timeout in sleeps, with no clock. */
public class CountsItsNaps {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    for (long left = unit.toMillis(time); held.getAndSet(true); left -= 10) {
      if (left <= 0) return false;
      Thread.sleep(10);
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
