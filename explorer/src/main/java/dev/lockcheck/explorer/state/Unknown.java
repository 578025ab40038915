package dev.lockcheck.explorer.state;

/**
 * Some number from {@code low} to {@code high}: a widened counter, a random number, a time, or
 * something computed from one. For a floating-point value the bounds are the integers around it.
 *
 * @param source the id of the instruction that made the first unknown value behind this one
 * @param isCell whether this is the source's own value, so that comparisons with it teach the
 *     source where to cut its range
 * @param drift 1 if the value grows with the thread's latest reading of the clock, -1 if it falls
 */
public record Unknown(long low, long high, int source, boolean isCell, int drift) {
  public Unknown withDrift(int drift) {
    return new Unknown(low, high, source, isCell, drift);
  }
}
