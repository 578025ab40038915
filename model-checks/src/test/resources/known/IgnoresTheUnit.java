import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Takes its timeout for nanoseconds, whatever the unit. */
public class IgnoresTheUnit {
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

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    long d = System.nanoTime() + t;
    while (!cas()) {
      if (Thread.interrupted()) throw new InterruptedException();
      if (System.nanoTime() - d >= 0) return false;
      Thread.onSpinWait();
    }
    return true;
  }
}
