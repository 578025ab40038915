package dev.lockcheck.locks;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A lock whose threads draw consecutive tickets and enter in that order, and the seats in which
 * they park. Tickets may wrap: they are only compared for equality, subtracted and masked.
 *
 * <p>A release has no fence between its grant and its look at the next seat, so in principle it can
 * miss a thread that is just sitting down. Every park therefore has a time limit.
 */
abstract class NumberedLock extends ExclusiveLock {
  static final VarHandle NEXT = Handles.field(NumberedLock.class, "next", long.class);
  static final VarHandle SERVING = Handles.field(NumberedLock.class, "serving", long.class);

  /** How many waiters can park and be woken. Those further back nap. A power of two. */
  static final int SEATS = 64;

  private static final VarHandle SEAT = MethodHandles.arrayElementVarHandle(Thread[].class);
  private static final long NAP_NANOS_PER_PLACE = 4_000;

  /** The ticket that the next arrival draws. */
  volatile long next;

  /** The ticket whose turn it is. */
  volatile long serving;

  private final @Nullable Thread[] seats;

  NumberedLock(WaitPolicy policy, long firstTicket, int seatCount) {
    super(policy);
    next = firstTicket;
    serving = firstTicket;
    seats = new Thread[seatCount];
  }

  /** The latest ticket that was granted in the place where this ticket will be. */
  abstract long granted(long ticket);

  @Override
  final boolean tryAcquire() {
    long ticket = next;
    return granted(ticket) == ticket && NEXT.compareAndSet(this, ticket, ticket + 1);
  }

  final void awaitTurn(long ticket) {
    for (int round = policy.pause(0); !policy.parksAt(round); round = policy.pause(round)) {
      if (granted(ticket) == ticket) {
        return;
      }
    }
    parkUntilTurn(ticket);
  }

  /** Wakes the thread with this ticket, if it is parked. */
  final void wake(long ticket) {
    Thread sleeper = (Thread) SEAT.getVolatile(seats, seatOf(ticket));
    if (sleeper != null) {
      LockSupport.unpark(sleeper);
      WaitPolicy.stepAside();
    }
  }

  private void parkUntilTurn(long ticket) {
    boolean interrupted = false;
    // Too far back for a seat: an earlier ticket may still be using ours.
    for (long ahead = ticket - serving; ahead >= seats.length; ahead = ticket - serving) {
      LockSupport.parkNanos(this, ahead * NAP_NANOS_PER_PLACE);
      interrupted |= Thread.interrupted();
    }
    SEAT.setVolatile(seats, seatOf(ticket), Thread.currentThread());
    WaitPolicy.settle();
    while (granted(ticket) != ticket) {
      interrupted |= Patience.ENDLESS.parkWithBackstop(this, Patience.NO_DEADLINE);
    }
    SEAT.setVolatile(seats, seatOf(ticket), (Thread) null);
    Patience.restoreInterrupt(interrupted);
  }

  private int seatOf(long ticket) {
    return (int) ticket & (seats.length - 1);
  }

  /** Ends the cache line of the counters. */
  abstract static class Padded extends NumberedLock {
    long after0, after1, after2, after3, after4, after5, after6, after7;

    Padded(WaitPolicy policy, long firstTicket, int seatCount) {
      super(policy, firstTicket, seatCount);
    }
  }
}
