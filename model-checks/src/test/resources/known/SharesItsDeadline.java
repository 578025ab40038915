import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** All timed callers share one deadline. */
public class SharesItsDeadline {
  final AtomicBoolean held = new AtomicBoolean();

  boolean cas() {
    return held.compareAndSet(false, true);
  }

  public void unlock() {
    held.set(false);
  }

  public void lock() {
    while (!cas()) Thread.onSpinWait();
  }

  volatile long deadline;

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    deadline = System.nanoTime() + u.toNanos(t);
    try {
      while (!cas()) {
        if (Thread.interrupted()) throw new InterruptedException();
        if (System.nanoTime() >= deadline) return false;
        Thread.onSpinWait();
      }
      return true;
    } finally {
      deadline = 0;
    }
  }
}
