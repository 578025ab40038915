import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tries on one random number of 2^63. */
public class TriesOnOneNumber {
  final AtomicBoolean held = new AtomicBoolean();

  boolean cas() {
    return held.compareAndSet(false, true);
  }

  public void unlock() {
    held.set(false);
  }

  public void lock() {
    if (cas()) return;
    ;
    while (true) {
      ;
      if ((ThreadLocalRandom.current().nextLong(Long.MAX_VALUE) == 0) && cas()) return;
      Thread.onSpinWait();
    }
  }
}
