import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Takes each stretch of waiting off the time left. */
public class SubtractsEachWait {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long left = unit.toNanos(time);
    while (held.getAndSet(true)) {
      if (left <= 0) return false;
      long start = System.nanoTime();
      LockSupport.parkNanos(Math.min(left, 1000));
      left -= System.nanoTime() - start;
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
