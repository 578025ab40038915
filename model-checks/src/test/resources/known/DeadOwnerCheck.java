import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/**
 * Correct. A waiter reports an owner that died holding the lock; interrupts count only on entry.
 */
public class DeadOwnerCheck implements Lock {
  private Thread owner;

  public synchronized void lock() {
    boolean interrupted = false;
    while (owner != null) {
      if (!owner.isAlive()) throw new IllegalStateException("the owner died holding the lock");
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    owner = Thread.currentThread();
    if (interrupted) Thread.currentThread().interrupt();
  }

  public synchronized void unlock() {
    owner = null;
    notifyAll();
  }

  public void lockInterruptibly() throws InterruptedException {
    if (Thread.interrupted()) throw new InterruptedException();
    lock();
  }

  public boolean tryLock() {
    throw new UnsupportedOperationException();
  }

  public boolean tryLock(long t, TimeUnit u) {
    throw new UnsupportedOperationException();
  }

  public Condition newCondition() {
    throw new UnsupportedOperationException();
  }
}
