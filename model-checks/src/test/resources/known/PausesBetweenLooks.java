import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes 20 short pauses by the clock between looks at its deadline. */
public class PausesBetweenLooks {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    while (!s.compareAndSet(0, 1)) Thread.onSpinWait();
  }

  static void pause(long n) {
    long e = System.nanoTime() + n;
    while (System.nanoTime() - e < 0) Thread.onSpinWait();
  }

  public boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    long d = System.nanoTime() + u.toNanos(t);
    do {
      for (int i = 0; i < 20; i++) {
        if (s.compareAndSet(0, 1)) return true;
        pause(200);
      }
    } while (d - System.nanoTime() > 0);
    return false;
  }
}
