import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** Spins for a while, and then one waiter parks. */
public class SpinThenPark {
  private final AtomicBoolean held = new AtomicBoolean();
  private final AtomicReference<Thread> sleeper = new AtomicReference<>();

  public void lock() {
    int spins = 0;
    while (held.getAndSet(true)) {
      if (spins < 10) {
        spins++;
      } else if (sleeper.compareAndSet(null, Thread.currentThread())) {
        if (held.get()) {
          LockSupport.park();
        }
        sleeper.set(null);
      }
    }
  }

  public void unlock() {
    held.set(false);
    LockSupport.unpark(sleeper.get());
  }
}
