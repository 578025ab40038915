import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Its back-off doubles, by an addition, until it overflows. */
public class DoublesALongByAdding {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    long b = 1;
    while (!s.compareAndSet(0, 1)) {
      if (b < Long.MAX_VALUE / 2) b += b;
      LockSupport.parkNanos(Math.min(1000, ThreadLocalRandom.current().nextLong(b * 2)));
    }
  }
}
