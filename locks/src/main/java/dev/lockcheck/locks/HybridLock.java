package dev.lockcheck.locks;

import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The recommended lock: one compare-and-set takes it, one store releases it, and nobody starves.
 *
 * <p>A thread that finds it taken tries twice more, then joins a {@link TimeoutLock} queue, and
 * only the head of that queue competes for the flag. Running threads may overtake the head, which
 * keeps the lock busy while sleepers wake; a head that has lost for about 0.1 ms reserves the lock
 * for itself. Timed and interruptible waiters use the same queue.
 *
 * <p>The release has no fence, so in principle it can miss a head that is just parking. The head
 * therefore looks again every 20 ms.
 *
 * <p>After Dice and Kogan, "Fissile Locks", 2020.
 */
public final class HybridLock extends FlagLock.Padded {
  private static final VarHandle SLEEPER = Handles.field(HybridLock.class, "sleeper", Thread.class);

  // Every attempt takes the holder's cache line, so a busy lock is fastest when left alone.
  private static final int SPINS_BETWEEN_ATTEMPTS = 64;
  private static final int RETRIES_BEFORE_QUEUEING = 2;
  private static final int RELEASES_BETWEEN_CLOCK_READS = 128;
  private static final long TURN_NANOS = 250_000;

  private final TimeoutLock queue;

  /** Keeps arrivals out until the head has had its turn. Only the head writes it. */
  private volatile boolean reserved;

  /** The head, if it wants the next release to wake it. */
  volatile @Nullable Thread sleeper;

  // Plain: only the holder uses them.
  private int releases;
  private long turnStart = System.nanoTime();

  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public HybridLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public HybridLock(WaitPolicy policy) {
    super(policy);
    queue = new TimeoutLock(policy);
  }

  @Override
  boolean tryAcquire() {
    return !reserved && FLAG.compareAndSet(this, FREE, TAKEN);
  }

  @Override
  void acquire() {
    if (!tryAcquire()) {
      contend(Patience.ENDLESS, Patience.NO_DEADLINE);
    }
  }

  @Override
  boolean acquire(Patience patience, long deadline) {
    return tryAcquire() || contend(patience, deadline);
  }

  @Override
  void release() {
    boolean overdue = (++releases & (RELEASES_BETWEEN_CLOCK_READS - 1)) == 0 && headIsOverdue();
    super.release();
    if (sleeper != null) {
      LockSupport.unpark((Thread) SLEEPER.getAndSet(this, (Thread) null));
    }
    if (overdue && policy != WaitPolicy.SPIN) {
      WaitPolicy.stepAside();
    }
  }

  private boolean contend(Patience patience, long deadline) {
    if (patience.isOver(deadline)) {
      return false;
    }
    for (int retries = 0; retries < RETRIES_BEFORE_QUEUEING; retries++) {
      WaitPolicy.spin(SPINS_BETWEEN_ATTEMPTS);
      if (tryAcquire()) {
        return true;
      }
    }
    return queueUp(patience, deadline);
  }

  private boolean queueUp(Patience patience, long deadline) {
    if (!queue.acquire(patience, deadline)) {
      return false;
    }
    boolean acquired = competeAsHead(patience, deadline);
    if (acquired) {
      turnStart = System.nanoTime();
    }
    reserved = false;
    queue.releaseAndKeepRunning();
    return acquired;
  }

  private boolean competeAsHead(Patience patience, long deadline) {
    long reserveAt = System.nanoTime() + TURN_NANOS / 2;
    boolean interrupted = false;
    while (true) {
      WaitPolicy.spin(SPINS_BETWEEN_ATTEMPTS);
      if (FLAG.compareAndSet(this, FREE, TAKEN)) {
        Patience.restoreInterrupt(interrupted);
        return true;
      }
      if (patience.isOver(deadline)) {
        return false;
      }
      if (!reserved && System.nanoTime() - reserveAt >= 0) {
        reserved = true;
      } else {
        interrupted |= rest(patience, deadline);
      }
    }
  }

  /** A running head would have reserved the lock by now, so this one probably needs our core. */
  private boolean headIsOverdue() {
    if (!queue.seemsBusy() || System.nanoTime() - turnStart < TURN_NANOS) {
      return false;
    }
    turnStart = System.nanoTime();
    return true;
  }

  /** Gives up the core, if the policy allows. Returns whether that cleared an interrupt. */
  private boolean rest(Patience patience, long deadline) {
    if (policy != WaitPolicy.PARK) {
      policy.pause(WaitPolicy.SPUN_OUT);
      return false;
    }
    sleeper = Thread.currentThread();
    WaitPolicy.settle();
    boolean interrupted = flag == TAKEN && patience.parkWithBackstop(this, deadline);
    sleeper = null;
    return interrupted;
  }
}
