import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Compares one clock with the other. */
public class MixesTheClocks {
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
    long d = System.nanoTime() + u.toNanos(t);
    while (!cas()) {
      if (Thread.interrupted()) throw new InterruptedException();
      if (TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis()) - d >= 0) return false;
      Thread.onSpinWait();
    }
    return true;
  }
}
