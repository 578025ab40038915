import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Gives up after 1,000 spins and one nap. */
public class SpinsThenGivesUp {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    while (!s.compareAndSet(0, 1)) Thread.onSpinWait();
  }

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    long d = System.nanoTime() + u.toNanos(t);
    for (int n = 0; n < 1000; n++) {
      if (s.compareAndSet(0, 1)) return true;
      if (d - System.nanoTime() <= 0) return false;
      Thread.onSpinWait();
    }
    Thread.sleep(1);
    return s.compareAndSet(0, 1);
  }
}
