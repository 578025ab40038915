import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** After 128 spins it sleeps for nanoseconds as if they were milliseconds. */
public class SpinsThenOversleeps {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    while (!s.compareAndSet(0, 1)) Thread.onSpinWait();
  }

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    long d = System.nanoTime() + u.toNanos(t);
    for (int n = 0; !s.compareAndSet(0, 1); n++) {
      long r = d - System.nanoTime();
      if (r <= 0) return false;
      if (n < 128) Thread.onSpinWait();
      else Thread.sleep(Math.min(r, 60000));
    }
    return true;
  }
}
