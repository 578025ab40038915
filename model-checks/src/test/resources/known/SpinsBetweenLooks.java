import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Reads the clock far more often than it looks at its deadline. */
public class SpinsBetweenLooks {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    while (!s.compareAndSet(0, 1)) Thread.onSpinWait();
  }

  volatile long last;

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    long d = System.nanoTime() + u.toNanos(t);
    for (int n = 0; !s.compareAndSet(0, 1); n++) {
      last = System.nanoTime();
      if ((n & 1023) == 1023 && d - System.nanoTime() <= 0) return false;
      for (int k = 0; k < 40; k++) if (s.get() == 0) break;
      Thread.onSpinWait();
    }
    return true;
  }
}
