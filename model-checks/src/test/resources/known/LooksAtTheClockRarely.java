import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reads the clock on one turn in 256. */
public class LooksAtTheClockRarely {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long deadline = System.nanoTime() + unit.toNanos(time);
    for (int spins = 0; held.getAndSet(true); spins++) {
      if ((spins & 255) == 0 && System.nanoTime() - deadline >= 0) return false;
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
