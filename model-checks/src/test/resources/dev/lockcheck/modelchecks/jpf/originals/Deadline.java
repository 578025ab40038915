import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Spins, with a deadline if it is given one. */
public class Deadline {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {}
  }

  public boolean tryLock(long time, TimeUnit unit) {
    long now = System.nanoTime();
    long deadline = now + unit.toNanos(time);
    while (held.getAndSet(true)) {
      now = System.nanoTime();
      if (deadline - now <= 0) {
        return false;
      }
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
