package dev.lockcheck.modelchecks.jpf.search;

import org.jspecify.annotations.Nullable;

/**
 * Marks a value that the state leaves out and on which a branch goes both ways. The value itself is
 * still computed, so a replay can tell whether a schedule is real.
 *
 * @param origins a bit for each source that the value depends on; higher bits are counters
 * @param linear whether it came from them by sums and differences alone, or by scaling a time
 * @param fact what holds of it on every path, which unlike the rest is part of the state
 * @param wide whether it takes two slots
 */
record Unknown(long origins, boolean linear, @Nullable Fact fact, boolean wide) {
  static final long CLOCK = 1;
  static final long RANDOM = 2;
  static final long IDENTITY_HASH = 4;
  static final long SOURCES = CLOCK | RANDOM | IDENTITY_HASH;

  static long originsOf(@Nullable Unknown value) {
    return value == null ? 0 : value.origins;
  }

  static boolean isLinear(@Nullable Unknown value) {
    return value == null || value.linear;
  }

  /** The mark for a copy that went through an atomic access, which may convert it. */
  Unknown copied(boolean isWide) {
    return new Unknown(origins, linear, null, isWide);
  }
}
