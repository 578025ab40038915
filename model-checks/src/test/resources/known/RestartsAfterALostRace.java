import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Its deadline starts again when it loses a race for the flag. */
public class RestartsAfterALostRace {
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
    do {
      long d = System.nanoTime() + u.toNanos(t);
      while (held.get()) {
        if (Thread.interrupted()) throw new InterruptedException();
        if (System.nanoTime() - d >= 0) return false;
        Thread.yield();
      }
    } while (!cas());
    return true;
  }
}
