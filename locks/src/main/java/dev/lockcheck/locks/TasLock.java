package dev.lockcheck.locks;

/**
 * The test-and-set lock: swap the flag until it was free.
 *
 * <p>Nothing is cheaper without contention. With it, every attempt is a write that takes the cache
 * line from the holder, and a waiter can starve. Nobody wakes a parked waiter: it naps for up to 4
 * ms between attempts.
 *
 * <p>Anderson, "The Performance of Spin Lock Alternatives for Shared-Memory Multiprocessors", 1990.
 */
public final class TasLock extends FlagLock.Padded {
  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public TasLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public TasLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  void acquire() {
    int round = 0;
    while ((int) FLAG.getAndSet(this, TAKEN) == TAKEN) {
      round = policy.pause(round);
    }
  }
}
