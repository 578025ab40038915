import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tries when a random number has one remainder of eight. */
public class TriesOnOneRemainder {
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
      if ((ThreadLocalRandom.current().nextInt() % 8 == 3) && cas()) return;
      Thread.onSpinWait();
    }
  }
}
