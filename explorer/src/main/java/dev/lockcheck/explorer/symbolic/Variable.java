package dev.lockcheck.explorer.symbolic;

import org.jspecify.annotations.Nullable;

/**
 * One unknown number. Copies of a value are one variable, so what a branch finds out holds for all.
 *
 * @param isOld whether it was there before the running step
 * @param cycle set in the step that made it, if it is a remainder or a field of bits
 */
public record Variable(Range range, Affine form, boolean isOld, @Nullable Cycle cycle) {
  /** The variable runs through all of its range while {@code count} runs through a period. */
  public record Cycle(Variable count, long period) {}

  public Variable with(Range narrower) {
    return new Variable(narrower, form, isOld, cycle);
  }
}
