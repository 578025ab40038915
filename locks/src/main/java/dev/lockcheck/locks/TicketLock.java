package dev.lockcheck.locks;

/**
 * The ticket lock: draw a number, and wait until it is served.
 *
 * <p>The cheapest fair lock without contention. All waiters watch one word, so on many cores each
 * release disturbs every one of them.
 *
 * <p>{@link #lock} is first come, first served. A waiter cannot leave the queue, so the timed
 * {@code tryLock} and {@link #lockInterruptibly} give up that order: they poll until the queue is
 * empty, and can starve. {@link TimeoutLock} keeps the order for them too.
 *
 * <p>Mellor-Crummey and Scott, "Algorithms for Scalable Synchronization on Shared-Memory
 * Multiprocessors", 1991.
 */
public final class TicketLock extends NumberedLock.Padded {
  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public TicketLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public TicketLock(WaitPolicy policy) {
    this(policy, 0, SEATS);
  }

  TicketLock(WaitPolicy policy, long firstTicket, int seatCount) {
    super(policy, firstTicket, seatCount);
  }

  @Override
  void acquire() {
    long ticket = (long) NEXT.getAndAdd(this, 1L);
    if (serving != ticket) {
      awaitTurn(ticket);
    }
  }

  @Override
  void release() {
    long successor = serving + 1;
    // Release: publishes the critical section; a fence would double the cost of the lock.
    SERVING.setRelease(this, successor);
    wake(successor);
  }

  @Override
  long granted(long ticket) {
    return serving;
  }

  @Override
  public boolean isFair() {
    return true;
  }
}
