package dev.lockcheck.locks;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Test-and-test-and-set with exponential backoff: after each failure, stay away for a random time
 * whose limit doubles up to a cap.
 *
 * <p>The holder keeps the cache line, so throughput is high; the longest waiter tries least often,
 * so it can starve. At the cap the waiting policy takes over. Nobody wakes a parked waiter: it naps
 * for up to 4 ms between attempts.
 *
 * <p>Anderson, "The Performance of Spin Lock Alternatives for Shared-Memory Multiprocessors", 1990.
 */
public final class BackoffLock extends FlagLock.Padded {
  private static final int FIRST_LIMIT = 64;
  private static final int LAST_LIMIT = 512;

  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public BackoffLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public BackoffLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  void acquire() {
    if (!FLAG.compareAndSet(this, FREE, TAKEN)) {
      backOffUntilAcquired();
    }
  }

  private void backOffUntilAcquired() {
    int limit = FIRST_LIMIT;
    int round = WaitPolicy.SPUN_OUT;
    do {
      WaitPolicy.spin(ThreadLocalRandom.current().nextInt(limit));
      if (limit < LAST_LIMIT) {
        limit *= 2;
      } else {
        round = policy.pause(round);
      }
    } while (!tryAcquire());
  }
}
