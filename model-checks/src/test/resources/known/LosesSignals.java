import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;

/** Its condition releases the lock before it records the waiter. */
public class LosesSignals {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (!held.compareAndSet(false, true)) Thread.onSpinWait();
  }

  public void unlock() {
    held.set(false);
  }

  public Condition newCondition() {
    return new Condition() {
      private volatile Thread waiter;

      public void await() {
        unlock();
        waiter = Thread.currentThread();
        LockSupport.park(this);
        lock();
      }

      public void signal() { LockSupport.unpark(waiter); }
      public void signalAll() { signal(); }
      public void awaitUninterruptibly() { await(); }
      public long awaitNanos(long nanos) { throw new UnsupportedOperationException(); }
      public boolean await(long time, TimeUnit unit) { throw new UnsupportedOperationException(); }
      public boolean awaitUntil(Date deadline) { throw new UnsupportedOperationException(); }
    };
  }
}
