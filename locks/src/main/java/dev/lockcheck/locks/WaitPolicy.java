package dev.lockcheck.locks;

import java.util.concurrent.locks.LockSupport;

/**
 * What a thread does while it waits for a lock. Spinning pays only for waits shorter than about two
 * context switches, so only {@link #SPIN} does so for longer than a few microseconds.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding only affects speed, never correctness.
public enum WaitPolicy {
  /**
   * Spins until the lock comes. Only for platform threads that each have a core: spinning virtual
   * threads can occupy every carrier, so that the holder never runs again.
   */
  SPIN,

  /**
   * Spins briefly, then yields between looks. Survives any number of waiters, but keeps the cores
   * busy, and next to threads that never yield each look can cost a whole time slice.
   */
  YIELD,

  /**
   * Spins briefly, then parks. The default of every lock. An unlock may yield the core to a
   * successor that is not running, and a waiter to a holder that is not.
   */
  PARK;

  /** A wait is counted in rounds, from zero. This is the first one that may give up the core. */
  static final int SPUN_OUT = 128;

  private static final int LAST_ROUND = SPUN_OUT + 7;
  private static final long SHORTEST_NAP_NANOS = 32_000;
  private static final int SETTLING_SPINS = 16;
  private static final long LONGEST_STEP_ASIDE_NANOS = 2_000_000;

  /** Waits for one round, for a waiter that nobody will wake, and returns the next round. */
  int pause(int round) {
    if (this == SPIN) {
      Thread.onSpinWait();
      return round;
    }
    if (round < SPUN_OUT) {
      Thread.onSpinWait();
    } else if (this == YIELD) {
      Thread.yield();
      return round;
    } else {
      nap(SHORTEST_NAP_NANOS << (round - SPUN_OUT));
    }
    return round < LAST_ROUND ? round + 1 : round;
  }

  /** Whether a waiter that can ask to be woken should now do so, and park. */
  boolean parksAt(int round) {
    return this == PARK && round >= SPUN_OUT;
  }

  /**
   * Called after a release that woke its successor. Coming straight back, the caller would park
   * behind it and so keep a convoy going. One yield often returns before the convoy has cleared.
   */
  static void stepAside() {
    long start = System.nanoTime();
    Thread.yield();
    if (mayStayAside(start)) {
      Thread.yield();
      Thread.yield();
    }
  }

  /** Beside threads that never yield, each yield costs the caller a whole time slice. */
  static boolean mayStayAside(long start) {
    return System.nanoTime() - start < LONGEST_STEP_ASIDE_NANOS;
  }

  /** A virtual thread that yields gets its carrier back only if the thread that takes it blocks. */
  static boolean canYieldUnqueued() {
    return !Thread.currentThread().getClass().getName().equals("java.lang.VirtualThread");
  }

  /** Lets a thread that the caller is waiting for run here, unless every thread has a core. */
  void offerCore() {
    if (this != SPIN) {
      Thread.yield();
    }
  }

  /**
   * Called between asking a release with no fence for a wake-up and the last look before parking. A
   * release that missed the request has time to become visible, so the backstop is rarely needed.
   */
  static void settle() {
    spin(SETTLING_SPINS);
  }

  static void spin(int times) {
    for (int i = 0; i < times; i++) {
      Thread.onSpinWait();
    }
  }

  /** Sleeps even if the thread is interrupted, and leaves it interrupted. */
  private void nap(long nanos) {
    boolean interrupted = Thread.interrupted();
    if (interrupted) {
      // An interrupt also leaves a permit, which would end the nap at once.
      LockSupport.parkNanos(this, 1);
    }
    LockSupport.parkNanos(this, nanos);
    Patience.restoreInterrupt(interrupted);
  }
}
