import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Hangs once its count overflows, and sleeps only on its first turns. */
public class ParksOnlyAtFirst {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    int n = 0;
    while (!s.compareAndSet(0, 1)) {
      if (++n < 100 && n > 0) LockSupport.parkNanos(1000);
      if (n < 0) LockSupport.park();
    }
  }
}
