import java.util.concurrent.atomic.AtomicBoolean;

/** Goes on spinning after a second, but without trying. */
public class StopsTryingInTime {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    long start = System.nanoTime();
    while (true) {
      if (System.nanoTime() - start < 1_000_000_000 && held.compareAndSet(false, true)) return;
      Thread.yield();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
