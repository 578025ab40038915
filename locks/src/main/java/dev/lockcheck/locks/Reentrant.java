package dev.lockcheck.locks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/**
 * Makes any mutex of this package reentrant: its holder may take it again, and releases it with the
 * matching number of unlocks. {@code new Reentrant()} replaces {@code new ReentrantLock()}.
 *
 * <p>Order, waiting and memory effects are those of the wrapped lock. Use that lock only through
 * this wrapper.
 */
public final class Reentrant implements Lock {
  private final ExclusiveLock lock;

  // Plain: only the holder uses it. Counts the holds after the first, and is too wide to overflow.
  private long reentries;

  /** Creates a reentrant {@link HybridLock} whose waiters {@linkplain WaitPolicy#PARK park}. */
  public Reentrant() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a reentrant {@link HybridLock}.
   *
   * @param policy how its waiters wait
   */
  public Reentrant(WaitPolicy policy) {
    this(new HybridLock(policy));
  }

  /**
   * Wraps a lock.
   *
   * @param lock the lock to make reentrant
   */
  public Reentrant(ExclusiveLock lock) {
    this.lock = Objects.requireNonNull(lock, "lock");
  }

  @Override
  @SuppressWarnings("LockNotBeforeTry") // The caller unlocks.
  public void lock() {
    if (!reenter()) {
      lock.lock();
    }
  }

  @Override
  public void lockInterruptibly() throws InterruptedException {
    Patience.throwIfInterrupted();
    if (!reenter()) {
      lock.lockInterruptibly();
    }
  }

  @Override
  public boolean tryLock() {
    return reenter() || lock.tryLock();
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    Objects.requireNonNull(unit, "unit");
    Patience.throwIfInterrupted();
    return reenter() || lock.tryLock(time, unit);
  }

  /**
   * Gives up one hold, and releases the lock if that was the last.
   *
   * @throws IllegalMonitorStateException if this thread does not hold the lock
   */
  @Override
  public void unlock() {
    if (lock.isHeldByCurrentThread() && reentries > 0) {
      reentries--;
    } else {
      lock.unlock();
    }
  }

  /** Returns a new condition. Waiting on it gives up all holds, and restores them afterwards. */
  @Override
  public Condition newCondition() {
    return new LockCondition(lock) {
      @Override
      boolean unlockAndPark(Patience patience, long deadline) {
        long saved = reentries;
        reentries = 0;
        boolean signalled = super.unlockAndPark(patience, deadline);
        reentries = saved;
        return signalled;
      }
    };
  }

  /**
   * Counts this thread's holds.
   *
   * @return how many unlocks it owes, so zero unless it holds the lock
   */
  public long getHoldCount() {
    return lock.isHeldByCurrentThread() ? reentries + 1 : 0;
  }

  /**
   * Tells whether this thread holds the lock.
   *
   * @return true if it has at least one hold
   */
  public boolean isHeldByCurrentThread() {
    return lock.isHeldByCurrentThread();
  }

  /**
   * Tells whether {@link #lock} serves threads in the order in which they arrive.
   *
   * @return what the wrapped lock says
   */
  public boolean isFair() {
    return lock.isFair();
  }

  @Override
  public String toString() {
    return "Reentrant " + lock;
  }

  private boolean reenter() {
    if (!lock.isHeldByCurrentThread()) {
      return false;
    }
    reentries++;
    return true;
  }
}
