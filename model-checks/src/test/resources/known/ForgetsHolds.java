import java.util.concurrent.atomic.AtomicReference;

/** Lets its owner in again, but does not count. */
public class ForgetsHolds {
  private final AtomicReference<Thread> owner = new AtomicReference<>();

  public void lock() {
    Thread me = Thread.currentThread();
    while (owner.get() != me && !owner.compareAndSet(null, me)) Thread.onSpinWait();
  }

  public void unlock() {
    owner.compareAndSet(Thread.currentThread(), null);
  }
}
