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
   * For a simulation of a timed call. A wait takes as long as it asks for. So that a spinning call
   * ends, each turn of a loop that watches the clock lasts at least a {@linkplain #tick tick}.
   *
   * @param wakesAfter the share of their timeout after which the first two long waits return
   * @param stepsATurn how many steps a thread takes before the next has its turn
   * @param seed picks the random numbers
   */
  record Steady(long timeout, Grain grain, double wakesAfter, int stepsATurn, long seed)
      implements Clock {
    /** About what a spin takes. */
    public static final long TURN_NANOS = 100;

    /** How long ticks are. Short ones are truer, and cost more steps. */
    public enum Grain {
      COARSE,
      /** Fine at first, to get past a spinning phase, and then coarse. */
      FINE_AT_FIRST,
      FINE,
      FINEST
    }

    /** It grows with the steps that the call has taken, so that a run stays short. */
    public long tick(int steps) {
      if (grain == Grain.FINE || grain == Grain.FINEST) {
        return steps < 100_000
            ? TURN_NANOS
            : Math.max(1_000_000, timeout / 1000) / (grain == Grain.FINE ? 1 : 100);
      }
      if (grain == Grain.FINE_AT_FIRST && steps < 50_000) {
        return steps < 20_000 ? TURN_NANOS : Math.max(TURN_NANOS, timeout / 1000);
      }
      return timeout / (steps < 5_000 ? 25 : 4);
    }
  }
}
