import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** A second call inherits the deadline of the first. */
public class KeepsAnOldDeadline {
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

  final ThreadLocal<Long> deadline = new ThreadLocal<>(); // never cleared

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    if (deadline.get() == null) deadline.set(System.nanoTime() + u.toNanos(t));
    while (!cas()) {
      if (Thread.interrupted()) throw new InterruptedException();
      if (System.nanoTime() - deadline.get() >= 0) return false;
      Thread.onSpinWait();
    }
    return true;
  }
}
