import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Takes microseconds for nanoseconds. */
public class GivesUpTooSoon {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long deadline = System.nanoTime() + unit.toMicros(time);
    while (held.getAndSet(true)) {
      if (deadline - System.nanoTime() <= 0) return false;
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
