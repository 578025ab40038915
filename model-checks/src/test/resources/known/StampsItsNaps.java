import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts its naps, and reads the clock only for a statistic. */
public class StampsItsNaps {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    while (!s.compareAndSet(0, 1)) Thread.onSpinWait();
  }

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    for (long left = u.toMillis(t); !s.compareAndSet(0, 1); left -= 10) {
      if (left <= 0) return false;
      lastTry = System.currentTimeMillis();
      Thread.sleep(10);
    }
    return true;
  }

  volatile long lastTry;
}
