import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Has signalAll() but no signal(), and its await() never releases the lock. */
public class AwaitKeepsLock implements Lock {
  private boolean held;
  private long epoch;

  public synchronized void lock() {
    boolean i = false;
    while (held)
      try {
        wait();
      } catch (InterruptedException e) {
        i = true;
      }
    held = true;
    if (i) Thread.currentThread().interrupt();
  }

  public synchronized void unlock() {
    held = false;
    notifyAll();
  }

  public void lockInterruptibly() {
    throw new UnsupportedOperationException();
  }

  public boolean tryLock() {
    throw new UnsupportedOperationException();
  }

  public boolean tryLock(long t, TimeUnit u) {
    throw new UnsupportedOperationException();
  }

  public Condition newCondition() {
    return new Condition() {
      public void await() throws InterruptedException {
        synchronized (AwaitKeepsLock.this) {
          long e = epoch;
          while (epoch == e) AwaitKeepsLock.this.wait();
        }
      }

      public void signal() {
        throw new UnsupportedOperationException();
      }

      public void signalAll() {
        synchronized (AwaitKeepsLock.this) {
          epoch++;
          AwaitKeepsLock.this.notifyAll();
        }
      }

      public void awaitUninterruptibly() {
        throw new UnsupportedOperationException();
      }

      public long awaitNanos(long n) {
        throw new UnsupportedOperationException();
      }

      public boolean await(long t, TimeUnit u) {
        throw new UnsupportedOperationException();
      }

      public boolean awaitUntil(Date d) {
        throw new UnsupportedOperationException();
      }
    };
  }
}
