import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Its await gives up only one of several holds. */
class AwaitOneHold implements Lock {
  Thread owner;
  int holds;

  public synchronized void lock() {
    Thread me = Thread.currentThread();
    boolean i = false;
    while (owner != null && owner != me)
      try {
        wait();
      } catch (InterruptedException e) {
        i = true;
      }
    owner = me;
    holds++;
    if (i) me.interrupt();
  }

  public synchronized void unlock() {
    if (--holds == 0) {
      owner = null;
      notifyAll();
    }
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
      long gen;

      public void await() throws InterruptedException {
        long g;
        synchronized (this) {
          g = gen;
        }
        unlock();
        try {
          synchronized (this) {
            while (gen == g) wait();
          }
        } finally {
          lock();
        }
      }

      public synchronized void signal() {
        gen++;
        notifyAll();
      }

      public void signalAll() {
        signal();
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
