import java.util.concurrent.atomic.AtomicBoolean;

/** Not re-entrant: takes a chain of locks recursively, from leaf to root. */
public class RecursiveTreeLock {
  private final AtomicBoolean[] level = {new AtomicBoolean(), new AtomicBoolean()};

  private void climb(int i) {
    if (i < level.length) {
      while (!level[i].compareAndSet(false, true)) Thread.onSpinWait();
      climb(i + 1);
    }
  }

  public void lock() {
    climb(0);
  }

  public void unlock() {
    level[1].set(false);
    level[0].set(false);
  }
}
