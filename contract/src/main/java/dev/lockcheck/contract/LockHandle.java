package dev.lockcheck.contract;

import java.util.concurrent.locks.Condition;

/**
 * One thread's hold on a lock. It keeps the token, guard or node from an acquisition until the
 * release, so it holds the lock at most once at a time; re-entry takes a second handle.
 *
 * <p>A handle adds no synchronisation, and keeps its thread's number only if the lock needs it. A
 * method that the lock does not offer throws {@link UnsupportedOperationException}.
 */
public interface LockHandle {
  /**
   * Waits for the lock; one that has only timed acquisition is retried until it succeeds.
   *
   * @throws InterruptedException only if the lock's own method declares it
   */
  void lock() throws InterruptedException;

  void lockInterruptibly() throws InterruptedException;

  boolean tryLock();

  boolean tryLock(long nanos) throws InterruptedException;

  void unlock();

  Condition newCondition();
}
