package dev.lockcheck.explorer.symbolic;

import java.util.List;

/**
 * A branch on an unknown number. Progress must hold whichever way it goes.
 *
 * @param key names the place, with its callers, and the way taken
 * @param opposite the key of the other way
 * @param sources the counters and random draws behind what was compared
 */
public record Guess(
    int key, int opposite, Taint taint, List<Integer> sources, List<Descent> descents) {
  public Guess otherWay() {
    return new Guess(opposite, key, taint, sources, List.of());
  }

  /**
   * What became of a ranking function since the thread last guessed the same here. One that stayed
   * as it was is not listed.
   *
   * @param pace {@link #RESET}, or how it fell; it cannot fall at one pace for ever
   * @param turns at most how many more times it can fall; 0 if it is time that is counted
   */
  public record Descent(long ranking, long pace, long turns) {
    static Descent reset(long ranking) {
      return new Descent(ranking, RESET, 0);
    }

    /** It may have risen, or this is the first time. */
    public static final long RESET = 0;
  }
}
