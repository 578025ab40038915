package dev.lockcheck.locks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/**
 * A mutex of this package: the whole {@link Lock} contract around one algorithm.
 *
 * <p>An unlock happens-before every later acquisition of the same lock. Only the holder may unlock.
 * The lock is not reentrant: a holder that would wait for itself gets an exception instead, and
 * {@link Reentrant} lifts that limit. A thread may hold many locks and release them in any order.
 * An interrupt either causes an {@link InterruptedException} or is still pending on return.
 */
public abstract class ExclusiveLock extends Padding implements Lock {
  final WaitPolicy policy;

  // Plain: a thread only asks whether the owner is itself, and it always sees its own last write.
  private @Nullable Thread owner;

  ExclusiveLock(WaitPolicy policy) {
    this.policy = Objects.requireNonNull(policy, "policy");
  }

  /** Takes the lock if that needs no waiting. */
  abstract boolean tryAcquire();

  /** Takes the lock, however long that takes. */
  abstract void acquire();

  abstract void release();

  /** Takes the lock unless patience runs out. Polls, for algorithms whose waiters cannot leave. */
  boolean acquire(Patience patience, long deadline) {
    for (int round = 0; !tryAcquire(); round = policy.pause(round)) {
      if (patience.isOver(deadline)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes the lock, waiting as long as needed. An interrupt stays pending.
   *
   * @throws IllegalMonitorStateException if this thread already holds the lock
   */
  @Override
  public final void lock() {
    refuseReentry();
    acquire();
    owner = Thread.currentThread();
  }

  /**
   * Takes the lock unless this thread is interrupted first.
   *
   * @throws InterruptedException if this thread is interrupted on entry or while it waits
   * @throws IllegalMonitorStateException if this thread already holds the lock
   */
  @Override
  public final void lockInterruptibly() throws InterruptedException {
    lockOrGiveUp(Patience.INTERRUPTIBLE, Patience.NO_DEADLINE);
  }

  /**
   * Takes the lock if that needs no waiting.
   *
   * @return whether this call took the lock, so false if this thread already holds it
   */
  @Override
  public final boolean tryLock() {
    if (!tryAcquire()) {
      return false;
    }
    owner = Thread.currentThread();
    return true;
  }

  /**
   * Takes the lock unless the time runs out or this thread is interrupted first.
   *
   * @return whether this call took the lock
   * @throws InterruptedException if this thread is interrupted on entry or while it waits
   * @throws IllegalMonitorStateException if this thread already holds the lock
   */
  @Override
  public final boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    return lockOrGiveUp(Patience.TIMED, Patience.deadlineAfter(time, unit));
  }

  /**
   * Releases the lock.
   *
   * @throws IllegalMonitorStateException if this thread does not hold it
   */
  @Override
  public final void unlock() {
    requireHeld();
    owner = null;
    release();
  }

  /**
   * Returns a new condition. It signals its waiters in the order in which they came, and never
   * wakes one spuriously. A woken waiter takes the lock again as {@link #lock} does.
   */
  @Override
  public final Condition newCondition() {
    return new LockCondition(this);
  }

  /**
   * Tells whether this thread holds the lock.
   *
   * @return true between this thread's acquisition and its unlock
   */
  public final boolean isHeldByCurrentThread() {
    return owner == Thread.currentThread();
  }

  /**
   * Tells whether {@link #lock} serves threads in the order in which they arrive.
   *
   * @return true if no later arrival can overtake a thread that waits in {@link #lock}
   */
  public boolean isFair() {
    return false;
  }

  /** Names the lock and, as far as this thread can see, its holder. */
  @Override
  public String toString() {
    Thread holder = owner;
    return super.toString() + (holder == null ? "[unlocked]" : "[held by " + holder + "]");
  }

  final void requireHeld() {
    if (!isHeldByCurrentThread()) {
      throw new IllegalMonitorStateException("this thread does not hold the lock");
    }
  }

  /** Throws if this thread would wait for itself. */
  private void refuseReentry() {
    if (isHeldByCurrentThread()) {
      throw new IllegalMonitorStateException(
          "this thread already holds the lock; wrap the lock in Reentrant to allow that");
    }
  }

  private boolean lockOrGiveUp(Patience patience, long deadline) throws InterruptedException {
    Patience.throwIfInterrupted();
    refuseReentry();
    if (!acquire(patience, deadline)) {
      Patience.throwIfInterrupted();
      return false;
    }
    owner = Thread.currentThread();
    return true;
  }
}
