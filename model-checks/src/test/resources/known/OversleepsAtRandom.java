import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Its random back-off can be far longer than the timeout. */
public class OversleepsAtRandom {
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
      if (d - System.nanoTime() <= 0) return false;
      Thread.sleep(ThreadLocalRandom.current().nextInt(10_000));
    }
    return true;
  }
}
