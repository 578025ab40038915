package dev.lockcheck.explorer;

/** How time passes in a query. */
public sealed interface Clock {
  /** Any time may pass at any moment. */
  Clock ARBITRARY = new Arbitrary();

  /**
   * No time passes. A thread that sleeps goes no further, and at most two timed waits return for no
   * reason.
   */
  Clock FROZEN = new Frozen();

  /** See {@link #ARBITRARY}. */
  record Arbitrary() implements Clock {}

  /** See {@link #FROZEN}. */
  record Frozen() implements Clock {}

  /**
   * For a simulation. A wait takes as long as it asks for, and nothing else takes time to speak of,
   * except that a turn of a loop that watches the clock lasts at least a tick.
   *
   * @param wakesAfter the share of their timeout after which the first two long waits return
   * @param stepsATurn how many steps a thread takes before the next has its turn
   * @param seed picks the random numbers
   */
  record Steady(long tickNanos, double wakesAfter, int stepsATurn, long seed) implements Clock {}
}
