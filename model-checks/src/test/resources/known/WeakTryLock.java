import java.util.concurrent.atomic.AtomicBoolean;

/** Its tryLock can fail on a free lock. */
public class WeakTryLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (!tryLock()) Thread.onSpinWait();
  }

  public boolean tryLock() {
    return held.weakCompareAndSetAcquire(false, true);
  }

  public void unlock() {
    held.setRelease(false);
  }
}
