import java.util.concurrent.atomic.AtomicBoolean;

/** Computes the limit of its spin anew on each turn. */
public class SpinsByAShift {
  final AtomicBoolean held = new AtomicBoolean();

  boolean cas() {
    return held.compareAndSet(false, true);
  }

  public void unlock() {
    held.set(false);
  }

  public void lock() {
    for (int s = 0; !cas(); s++)
      for (int i = 0; i < (1 << Math.min(s, 10)); i++) Thread.onSpinWait();
  }
}
