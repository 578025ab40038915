package dev.lockcheck.locks;

import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The recommended lock: one compare-and-set takes it, one store releases it, and nobody starves.
 *
 * <p>A thread that finds it taken retries for some microseconds, then joins a {@link TimeoutLock}
 * queue, of which only the head competes for the flag. Running threads may overtake the head, which
 * keeps the lock busy and in one core's cache. After a turn of about 0.25 ms the lock is reserved
 * for the head, and everyone else queues. Timed and interruptible waiters use the same queue.
 *
 * <p>The release has no fence, so in principle it can miss a head that is just parking. The head
 * therefore looks again every 20 ms.
 *
 * <p>After Dice and Kogan, "Fissile Locks", 2020.
 */
public final class HybridLock extends FlagLock.Padded {
  private static final VarHandle SLEEPER = Handles.field(HybridLock.class, "sleeper", Thread.class);
  private static final VarHandle RELEASES = Handles.field(HybridLock.class, "releases", int.class);

  private static final int RETRIES = 16;
  private static final int RETRIES_BEFORE_YIELDING = 3;
  private static final int SPINS_PER_WATCH = 16;
  private static final int RELEASES_BETWEEN_CLOCK_READS = 64;
  private static final long TURN_NANOS = 250_000;

  /** This many releases in one watch mean a tight loop, which is fastest when left alone. */
  private static final int HOT = 4;

  private final TimeoutLock queue;

  /** While it is set, the only way in is through the queue. Each head clears it as it leaves. */
  volatile boolean reserved;

  /** The head, if it wants the next release to wake it. */
  volatile @Nullable Thread sleeper;

  /** Tells waiters how fast the lock is moving. Only the holder writes it, and it may wrap. */
  volatile int releases;

  // Plain: only the holder uses it.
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
  void acquire() {
    if (!overtake()) {
      contend(Patience.ENDLESS, Patience.NO_DEADLINE);
    }
  }

  @Override
  boolean acquire(Patience patience, long deadline) {
    return tryAcquire() || contend(patience, deadline);
  }

  @Override
  boolean tryAcquire() {
    // A reservation can outlive the waiter that it was made for.
    return reserved ? queue.tryAcquire() && leaveQueue(takeFlag()) : takeFlag();
  }

  @Override
  void release() {
    int count = releases + 1;
    // Release: waiters take the count only as a hint, so it needs no fence.
    RELEASES.setRelease(this, count);
    if ((count & (RELEASES_BETWEEN_CLOCK_READS - 1)) == 0 && headIsOverdue()) {
      reserved = true;
    }
    super.release();
    if (sleeper != null) {
      LockSupport.unpark((Thread) SLEEPER.getAndSet(this, (Thread) null));
    }
  }

  private boolean overtake() {
    return !reserved && takeFlag();
  }

  private boolean takeFlag() {
    return FLAG.compareAndSet(this, FREE, TAKEN);
  }

  private boolean contend(Patience patience, long deadline) {
    for (int retries = 0; retries < RETRIES && !reserved; retries++) {
      if (patience.isOver(deadline)) {
        return false;
      }
      int released = watch();
      if (released >= HOT) {
        break;
      }
      if (takeFlag()) {
        return true;
      }
      if (released == 0 && retries >= RETRIES_BEFORE_YIELDING && WaitPolicy.canYieldUnqueued()) {
        // The holder may need our core. If all queued behind it, they would leave one at a time.
        policy.offerCore();
      }
    }
    return queue.acquire(patience, deadline) && leaveQueue(competeAsHead(patience, deadline));
  }

  private boolean competeAsHead(Patience patience, long deadline) {
    long reserveAt = System.nanoTime() + TURN_NANOS;
    boolean interrupted = false;
    boolean slept = false;
    while (flag == TAKEN || watch() >= HOT || !takeFlag()) {
      if (patience.isOver(deadline)) {
        return false;
      }
      if (!reserved && System.nanoTime() - reserveAt >= 0) {
        reserved = true;
      } else if (policy == WaitPolicy.PARK && (!slept || reserved)) {
        interrupted |= sleepUntilRelease(patience, deadline);
        slept = true;
      } else {
        // Each wake-up costs the holder a system call, and the last one was wasted.
        policy.pause(WaitPolicy.SPUN_OUT);
      }
    }
    Patience.restoreInterrupt(interrupted);
    return true;
  }

  /** Makes the next waiter the head, and returns its argument. */
  private boolean leaveQueue(boolean acquired) {
    if (acquired) {
      turnStart = System.nanoTime();
    }
    reserved = false;
    queue.releaseAndKeepRunning();
    return acquired;
  }

  /** Spins for about a microsecond, and counts the releases in that time. */
  private int watch() {
    int before = releases;
    WaitPolicy.spin(SPINS_PER_WATCH);
    return releases - before;
  }

  /** A running head would have reserved the lock by now, so this one probably needs our core. */
  private boolean headIsOverdue() {
    return queue.seemsBusy() && System.nanoTime() - turnStart > 4 * TURN_NANOS;
  }

  /** Returns whether that cleared an interrupt. */
  private boolean sleepUntilRelease(Patience patience, long deadline) {
    sleeper = Thread.currentThread();
    WaitPolicy.settle();
    boolean interrupted = flag == TAKEN && patience.parkWithBackstop(this, deadline);
    sleeper = null;
    return interrupted;
  }
}
