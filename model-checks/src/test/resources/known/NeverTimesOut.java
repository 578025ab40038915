import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Parks without a timeout in its timed tryLock. */
public class NeverTimesOut {
  private final AtomicBoolean held = new AtomicBoolean();
  private volatile Thread waiter;

  public void lock() {
    while (!held.compareAndSet(false, true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) {
    long deadline = System.nanoTime() + unit.toNanos(time);
    waiter = Thread.currentThread();
    while (!held.compareAndSet(false, true)) {
      if (deadline - System.nanoTime() <= 0) return false;
      LockSupport.park(this);
    }
    return true;
  }

  public void unlock() {
    held.set(false);
    LockSupport.unpark(waiter);
  }
}
