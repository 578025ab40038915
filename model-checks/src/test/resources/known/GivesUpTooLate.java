import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Takes microseconds for milliseconds. */
public class GivesUpTooLate {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long deadline = System.currentTimeMillis() + unit.toMicros(time);
    while (held.getAndSet(true)) {
      if (System.currentTimeMillis() >= deadline) return false;
      Thread.sleep(1);
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
