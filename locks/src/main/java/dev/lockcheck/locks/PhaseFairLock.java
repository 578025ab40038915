package dev.lockcheck.locks;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;

/**
 * A read-write lock in which reader phases and writer phases take turns.
 *
 * <p>A waiting writer stops new readers, and a leaving writer lets in every waiting reader. So a
 * reader waits for at most one writer, writers enter in the order in which they queued, and neither
 * side starves. Timed and interruptible waiters keep their place like any other.
 *
 * <p>Unless the policy is {@link WaitPolicy#SPIN}, an unlock that leaves threads waiting yields
 * about once for each of them, and stops after 2 ms. That lets the queues empty when threads
 * outnumber cores.
 *
 * <p>A write unlock happens-before every later acquisition, and a read unlock happens-before every
 * later write acquisition. The read lock is reentrant; wrap the write lock in {@link Reentrant} to
 * make it so. There is no upgrade or downgrade: a holder of one side that would wait for the other
 * gets an {@link IllegalMonitorStateException}, as does an unlock by a thread with no hold.
 *
 * <p>Brandenburg and Anderson, "Spin-Based Reader-Writer Synchronization for Multiprocessor
 * Real-Time Systems", 2010, define phase fairness. Waiters here queue, so that they can park and
 * leave.
 */
public final class PhaseFairLock implements ReadWriteLock {
  private final Phases phases;
  private final ReadLock readLock = new ReadLock();
  private final WriteLock writeLock;

  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public PhaseFairLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public PhaseFairLock(WaitPolicy policy) {
    phases = Phases.create(policy);
    writeLock = new WriteLock(policy);
  }

  /** Returns the shared side, which has no conditions. */
  @Override
  public Lock readLock() {
    return readLock;
  }

  /** Returns the exclusive side. */
  @Override
  public ExclusiveLock writeLock() {
    return writeLock;
  }

  private final class WriteLock extends ExclusiveLock {
    WriteLock(WaitPolicy policy) {
      super(policy);
    }

    @Override
    boolean tryAcquire() {
      return phases.tryEnter(Phases.WRITER);
    }

    @Override
    void acquire() {
      acquire(Patience.ENDLESS, Patience.NO_DEADLINE);
    }

    @Override
    boolean acquire(Patience patience, long deadline) {
      if (tryAcquire()) {
        return true;
      }
      if (ReadHolds.ofCurrentThread().contains(readLock)) {
        throw new IllegalMonitorStateException(
            "release the read lock before taking the write lock");
      }
      return phases.enter(Phases.WRITER, patience, deadline);
    }

    @Override
    void release() {
      phases.leaveAsWriter();
    }
  }

  private final class ReadLock implements Lock {
    @Override
    public void lock() {
      acquire(Patience.ENDLESS, Patience.NO_DEADLINE);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
      lockOrGiveUp(Patience.INTERRUPTIBLE, Patience.NO_DEADLINE);
    }

    @Override
    public boolean tryLock() {
      return acquire(Patience.NONE, Patience.NO_DEADLINE);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      return lockOrGiveUp(Patience.TIMED, Patience.deadlineAfter(time, unit));
    }

    @Override
    public void unlock() {
      ReadHolds holds = ReadHolds.ofCurrentThread();
      if (!holds.remove(this)) {
        throw new IllegalMonitorStateException("this thread does not hold the read lock");
      }
      if (!holds.contains(this)) {
        phases.leaveAsReader();
      }
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException("only the write lock has conditions");
    }

    private boolean lockOrGiveUp(Patience patience, long deadline) throws InterruptedException {
      Patience.throwIfInterrupted();
      if (acquire(patience, deadline)) {
        return true;
      }
      Patience.throwIfInterrupted();
      return false;
    }

    private boolean acquire(Patience patience, long deadline) {
      ReadHolds holds = ReadHolds.ofCurrentThread();
      boolean acquired =
          holds.contains(this) || phases.tryEnter(Phases.READER) || await(patience, deadline);
      if (acquired) {
        holds.add(this);
      }
      return acquired;
    }

    private boolean await(Patience patience, long deadline) {
      if (patience == Patience.NONE) {
        return false;
      }
      if (writeLock.isHeldByCurrentThread()) {
        throw new IllegalMonitorStateException(
            "release the write lock before taking the read lock");
      }
      return phases.enter(Phases.READER, patience, deadline);
    }
  }
}
