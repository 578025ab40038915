package dev.lockcheck.explorer.state;

import java.util.Arrays;

/**
 * The nondeterministic choices within one step. The step is run again from its start for each
 * combination, which this class counts through like an odometer.
 */
public final class Choices {
  private static final int MAX_PER_STEP = 4096;

  private int[] taken = new int[8];
  private int[] options = new int[8];
  private boolean[] isGuess = new boolean[8];
  private int fixed;
  private int made;

  /** Makes the given choices, and the first option after them. */
  public static Choices following(int[] script) {
    Choices choices = new Choices();
    choices.grow(script.length + 8);
    System.arraycopy(script, 0, choices.taken, 0, script.length);
    choices.fixed = script.length;
    return choices;
  }

  int next(int count, boolean guess) {
    if (count == 1) {
      return 0;
    }
    if (made == taken.length) {
      if (made >= MAX_PER_STEP) {
        throw new LimitReached("one step makes more than " + MAX_PER_STEP + " choices");
      }
      grow(2 * made);
    }
    if (made >= fixed) {
      taken[made] = 0;
    } else if (taken[made] >= count) {
      throw new Infeasible();
    }
    options[made] = count;
    isGuess[made] = guess;
    return taken[made++];
  }

  /** Moves on to the next combination; after the last it starts over and returns false. */
  public boolean advance() {
    fixed = made;
    made = 0;
    while (fixed > 0 && ++taken[fixed - 1] == options[fixed - 1]) {
      fixed--;
    }
    return fixed > 0;
  }

  /** The choices just made that a run with concrete values makes too. */
  public int[] withoutGuesses() {
    if (made == 0) {
      return Step.NO_CHOICES;
    }
    int[] kept = new int[made];
    int size = 0;
    for (int i = 0; i < made; i++) {
      if (!isGuess[i]) {
        kept[size++] = taken[i];
      }
    }
    return Arrays.copyOf(kept, size);
  }

  private void grow(int size) {
    taken = Arrays.copyOf(taken, size);
    options = Arrays.copyOf(options, size);
    isGuess = Arrays.copyOf(isGuess, size);
  }
}
