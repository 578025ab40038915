package dev.lockcheck.locks;

/**
 * The test-and-test-and-set lock: read the flag until it looks free, and only then swap it.
 *
 * <p>Waiters spin in their own caches, but each release sets them all racing, and one can starve.
 * Nobody wakes a parked waiter: it naps for up to 4 ms between looks.
 *
 * <p>Rudolph and Segall, "Dynamic Decentralized Cache Schemes for MIMD Parallel Processors", 1984.
 */
public final class TtasLock extends FlagLock.Padded {
  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public TtasLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public TtasLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  void acquire() {
    int round = 0;
    while (flag == TAKEN || (int) FLAG.getAndSet(this, TAKEN) == TAKEN) {
      round = policy.pause(round);
    }
  }
}
