import java.util.concurrent.atomic.AtomicBoolean;

/** Tries once a quotient of its count is positive. */
public class DividesItsCount {
  final AtomicBoolean held = new AtomicBoolean();

  boolean cas() {
    return held.compareAndSet(false, true);
  }

  public void unlock() {
    held.set(false);
  }

  public void lock() {
    if (cas()) return;
    int s = 0;
    while (true) {
      s++;
      if ((s / 100 > 0) && cas()) return;
      Thread.onSpinWait();
    }
  }
}
