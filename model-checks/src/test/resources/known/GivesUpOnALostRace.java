import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Returns false when another thread gets in between its look and its try. */
public class GivesUpOnALostRace {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long deadline = System.nanoTime() + unit.toNanos(time);
    while (held.get()) {
      if (deadline - System.nanoTime() <= 0) return false;
    }
    return !held.getAndSet(true);
  }

  public void unlock() {
    held.set(false);
  }
}
