package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.symbolic.Horizon;

/**
 * The passing of time in a run whose clock is known.
 *
 * @param readings how often the clock was read since a thread last paused
 * @param slept whether any thread has made a timed wait
 * @param earlyReturns how many timed waits ended before their time, for no reason
 * @param steps how many a simulation has taken since the harness started its timer
 */
public record Elapsed(long nanos, int readings, boolean slept, int earlyReturns, int steps) {
  /** Static initialisers run before all else. */
  public static final Elapsed BEFORE = new Elapsed(0, 0, false, 0, 0);

  public static final Elapsed START = new Elapsed(1_000_000, 0, false, 0, 0);

  public Elapsed reading(long delay) {
    return new Elapsed(after(delay), readings + 1, slept, earlyReturns, steps);
  }

  public Elapsed pausing(long delay, boolean sleeps) {
    return new Elapsed(after(delay), 0, slept || sleeps, earlyReturns, steps);
  }

  public Elapsed returningEarly() {
    return new Elapsed(nanos, readings, slept, earlyReturns + 1, steps);
  }

  public Elapsed withSteps(int count) {
    return new Elapsed(nanos, readings, slept, earlyReturns, count);
  }

  private long after(long delay) {
    return Math.min(nanos + Math.min(delay, Horizon.LIFETIME), Horizon.LIFETIME - Horizon.EPOCH);
  }
}
