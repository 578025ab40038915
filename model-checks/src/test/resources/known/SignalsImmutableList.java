import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;

/** Its signal throws UnsupportedOperationException, but only when there is a waiter. */
public class SignalsImmutableList {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public void unlock() {
    held.set(false);
  }

  public Condition newCondition() {
    return new Condition() {
      private java.util.List<AtomicBoolean> waiters = java.util.Collections.emptyList();

      public void await() {
        AtomicBoolean woken = new AtomicBoolean();
        waiters = java.util.Collections.singletonList(woken);
        unlock();
        while (!woken.get()) Thread.onSpinWait();
        lock();
      }

      public void signal() { if (!waiters.isEmpty()) waiters.remove(0).set(true); }
      public void signalAll() { signal(); }
      public void awaitUninterruptibly() { await(); }
      public long awaitNanos(long nanos) { throw new UnsupportedOperationException(); }
      public boolean await(long time, TimeUnit unit) { throw new UnsupportedOperationException(); }
      public boolean awaitUntil(Date deadline) { throw new UnsupportedOperationException(); }
    };
  }
}
