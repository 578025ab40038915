import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Compares the elapsed time in floating point. */
public class CountsInSeconds {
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
    long s = System.nanoTime();
    double secs = u.toNanos(t) / 1e9;
    while (!cas()) {
      if (Thread.interrupted()) throw new InterruptedException();
      if ((System.nanoTime() - s) / 1e9 >= secs) return false;
      Thread.onSpinWait();
    }
    return true;
  }
}
