package dev.lockcheck.explorer.symbolic;

/** How far the explorer looks in time. All are in nanoseconds. */
public final class Horizon {
  /** A wait of an hour or more is no way out. */
  public static final long WAIT = 3_600_000_000_000L;

  /** The clocks have run at least this long when a program starts, about a month. */
  public static final long EPOCH = 1L << 51;

  /** No clock reads more than this, about nine years. */
  public static final long LIFETIME = 1L << 58;

  /** Between two readings of a steady clock there is at most this much, apart from waits. */
  public static final long STEADY_DELAY = 1_000_000;

  /** Where the wall clock starts, in milliseconds. It has nothing to do with {@code nanoTime}. */
  private static final long CALENDAR = 1_700_000_000_000L;

  private Horizon() {}

  /** What the clock with this unit reads once it has run for so many nanoseconds. */
  public static long reading(Symbol.Kind unit, long nanos) {
    return nanos / unit.nanos + (unit == Symbol.Kind.MILLIS ? CALENDAR : 0);
  }
}
