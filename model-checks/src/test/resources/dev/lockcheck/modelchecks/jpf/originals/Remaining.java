import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Naps, and counts down the time that is left. */
public class Remaining {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {}
  }

  public boolean tryLock(long time, TimeUnit unit) {
    long left = unit.toNanos(time);
    long last = System.nanoTime();
    while (held.getAndSet(true)) {
      if (left <= 0) {
        return false;
      }
      LockSupport.parkNanos(1000);
      long now = System.nanoTime();
      left -= now - last;
      last = now;
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
