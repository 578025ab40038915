package dev.lockcheck.locks;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * What may end a wait early. It travels with a deadline on the {@link System#nanoTime} clock, which
 * only {@link #TIMED} reads; one object for both would be an allocation.
 */
enum Patience {
  /** Nothing. */
  ENDLESS,
  /** An interrupt. */
  INTERRUPTIBLE,
  /** An interrupt or the deadline. */
  TIMED,
  /** Having to wait at all. */
  NONE;

  static final long NO_DEADLINE = 0;

  /** The longest park of a waiter whose wake-up comes from a release with no fence. */
  private static final long BACKSTOP_NANOS = 20_000_000;

  /** The sum may wrap: deadlines are only ever subtracted from. */
  static long deadlineAfter(long time, TimeUnit unit) {
    return System.nanoTime() + Math.max(0, unit.toNanos(time));
  }

  static void throwIfInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  static void restoreInterrupt(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Whether to give up. An interrupt stays pending. */
  boolean isOver(long deadline) {
    if (this == ENDLESS || this == NONE) {
      return this == NONE;
    }
    return Thread.currentThread().isInterrupted()
        || (this == TIMED && deadline - System.nanoTime() <= 0);
  }

  /** Parks once. Returns whether it cleared an interrupt, which the caller must later restore. */
  boolean park(Object blocker, long deadline) {
    if (this == TIMED) {
      LockSupport.parkNanos(blocker, deadline - System.nanoTime());
    } else {
      LockSupport.park(blocker);
    }
    return clearIgnoredInterrupt();
  }

  /** As {@link #park}, but returns in the end even if the wake-up was missed. */
  boolean parkWithBackstop(Object blocker, long deadline) {
    long nanos = this == TIMED ? deadline - System.nanoTime() : BACKSTOP_NANOS;
    LockSupport.parkNanos(blocker, Math.min(nanos, BACKSTOP_NANOS));
    return clearIgnoredInterrupt();
  }

  // A pending interrupt would make every later park return at once.
  private boolean clearIgnoredInterrupt() {
    return this == ENDLESS && Thread.interrupted();
  }
}
