import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Its deadline starts again when the holder changes. */
public class RestartsForANewHolder {
  final AtomicBoolean held = new AtomicBoolean();

  boolean cas() {
    return held.compareAndSet(false, true);
  }

  public void unlock() {
    held.set(false);
  }

  public void lock() {
    while (!cas()) Thread.onSpinWait();
    gen++;
  }

  volatile int gen;

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    long d = System.nanoTime() + u.toNanos(t);
    int g = gen;
    while (!cas()) {
      if (Thread.interrupted()) throw new InterruptedException();
      if (g != gen) {
        g = gen;
        d = System.nanoTime() + u.toNanos(t);
      }
      if (System.nanoTime() - d >= 0) return false;
      Thread.yield();
    }
    gen++;
    return true;
  }
}
