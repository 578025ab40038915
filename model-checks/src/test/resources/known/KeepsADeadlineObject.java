import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Keeps its deadline on the heap. */
public class KeepsADeadlineObject {
  private final AtomicBoolean held = new AtomicBoolean();

  private static final class Deadline {
    final long at;

    Deadline(long nanos) {
      at = System.nanoTime() + nanos;
    }

    boolean hasPassed() {
      return at - System.nanoTime() <= 0;
    }
  }

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    Deadline deadline = new Deadline(unit.toNanos(time));
    while (held.getAndSet(true)) {
      if (deadline.hasPassed()) return false;
    }
    return true;
  }

  public void unlock() {
    held.set(false);
  }
}
