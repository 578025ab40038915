package dev.lockcheck.explorer.state;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The nondeterministic choices within one step. The step is run again from its start for each
 * combination, which this class counts through like an odometer.
 */
public final class Choices {
  private static final int MAX_PER_STEP = 4096;

  private int[] taken = new int[8];
  private int[] options = new int[8];
  private Kind[] kinds = new Kind[8];
  private int fixed;
  private int made;
  private @Nullable RandomGenerator dice;

  /** Who makes a choice. */
  enum Kind {
    /** A real execution. */
    REAL,
    /** A real execution that concrete values find by themselves. */
    UNSCRIPTED,
    /** Something that the search has lost track of, and that progress must expect the worst of. */
    ADVERSE
  }

  /** Makes the given choices, and the first option after them. */
  public static Choices following(int[] script) {
    Choices choices = new Choices();
    choices.grow(script.length + 8);
    System.arraycopy(script, 0, choices.taken, 0, script.length);
    choices.fixed = script.length;
    return choices;
  }

  /** Makes each choice at random, for one step. */
  public static Choices random(RandomGenerator dice) {
    Choices choices = new Choices();
    choices.dice = dice;
    return choices;
  }

  int next(int count, Kind kind) {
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
      taken[made] = dice == null ? 0 : dice.nextInt(count);
    } else if (taken[made] >= count) {
      throw new Infeasible();
    }
    options[made] = count;
    kinds[made] = kind;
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
  public int[] script() {
    if (made == 0) {
      return Step.NO_CHOICES;
    }
    int[] kept = new int[made];
    int size = 0;
    for (int i = 0; i < made; i++) {
      if (kinds[i] == Kind.REAL) {
        kept[size++] = taken[i];
      }
    }
    return Arrays.copyOf(kept, size);
  }

  /** How many choices have been made so far. */
  public int made() {
    return made;
  }

  /** All the choices just made, each marked for {@link #isAdverse}. */
  public int[] route() {
    int[] route = made == 0 ? Step.NO_CHOICES : new int[made];
    for (int i = 0; i < made; i++) {
      route[i] = kinds[i] == Kind.ADVERSE ? ~taken[i] : taken[i];
    }
    return route;
  }

  public static boolean isAdverse(int turnOfRoute) {
    return turnOfRoute < 0;
  }

  private void grow(int size) {
    taken = Arrays.copyOf(taken, size);
    options = Arrays.copyOf(options, size);
    kinds = Arrays.copyOf(kinds, size);
  }
}
