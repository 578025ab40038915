import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Its back-off is a shift by a capped count. */
public class SleepsByAShift {
  final AtomicBoolean held = new AtomicBoolean();

  boolean cas() {
    return held.compareAndSet(false, true);
  }

  public void unlock() {
    held.set(false);
  }

  public void lock() {
    int s = 0;
    while (!cas()) {
      LockSupport.parkNanos(1L << Math.min(s++, 20));
    }
  }
}
