package dev.lockcheck.modelchecks.jpf.search;

import org.jspecify.annotations.Nullable;

/**
 * Marks a value that the state leaves out and on which a branch goes both ways. The value itself is
 * still computed, so a replay can tell whether a schedule is real.
 *
 * @param origins a bit for each source that the value depends on; higher bits are counters
 * @param trend 1 if it rises for as long as its loop runs, -1 if it falls, 0 if that is not known
 * @param wide whether it takes two slots
 */
record Unknown(long origins, int trend, boolean wide) {
  static final long CLOCK = 1;
  static final long RANDOM = 2;
  static final long IDENTITY_HASH = 4;
  static final long SOURCES = CLOCK | RANDOM | IDENTITY_HASH;

  static long originsOf(@Nullable Unknown value) {
    return value == null ? 0 : value.origins;
  }

  /** The trend of {@code left - right}. */
  static int trendOfDifference(@Nullable Unknown left, @Nullable Unknown right) {
    if (left != null) {
      return right == null ? left.trend : 0;
    }
    return right == null ? 0 : -right.trend;
  }
}
