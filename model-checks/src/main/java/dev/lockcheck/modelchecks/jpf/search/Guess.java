package dev.lockcheck.modelchecks.jpf.search;

/**
 * What the real values say of a branch on an {@link Unknown}. Choice 1 takes the jump.
 *
 * @param choice the side that they take
 * @param gap the left operand less the right
 * @param whenHigh the side that every large enough gap takes, or {@link #NEITHER}
 */
record Guess(int choice, double gap, int whenHigh, long origins, boolean linear) {
  /** A test for equality goes the same way for a very high gap and a very low one. */
  static final int NEITHER = -1;

  /** How far the gap is from the point past which {@code side} is taken; negative once past it. */
  double distanceTo(int side) {
    return side == whenHigh ? -gap : gap;
  }

  boolean dependsOn(long sources) {
    return (origins & sources) != 0;
  }
}
