package dev.lockcheck.explorer.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a guess cannot go the same way for ever. Each time, the thread remembers how far the
 * comparison is from going the other way, and the next time sees whether that has fallen. These are
 * ranking functions, checked on saved values as by Cook, Podelski and Rybalchenko (PLDI 2006).
 */
public final class Rankings {
  /** A count that needs more turns than this is no way out. */
  private static final BigInteger MOST_TURNS = BigInteger.ONE.shiftLeft(33);

  private static final long FELL = 1;

  private final Variables variables;
  private final int thread;
  private final int guess;
  private final List<Guess.Descent> descents = new ArrayList<>(2);

  /** The ranking functions that one guess can have. */
  private enum Function {
    DISTANCE,
    /** The distance without what divisions dropped, which is bounded, and may go up and down. */
    UNROUNDED_DISTANCE,
    /** The turns until a count next has the remainder that the other way needs. */
    PHASE
  }

  public Rankings(Variables variables, int thread, int guess) {
    this.variables = variables;
    this.thread = thread;
    this.guess = guess;
  }

  public List<Guess.Descent> descents() {
    return descents;
  }

  /** For a guess that can go this way only while {@code distance} is not negative. */
  public void approach(Affine distance, Interval bounds) {
    // A tighter range would count the turns, and so never come back to a known state.
    Range range =
        new Range(
            Math.min(bounds.clampedLow(), 1), Long.MAX_VALUE, 1, 0, Taint.NONE, Range.Sort.INTEGER);
    if (bounds.high().bitLength() >= Long.SIZE) {
      return; // Too far to count on, and to keep in a range.
    }
    descend(Function.DISTANCE, new Variable(range, distance, false, null), bounds.high());
    if (variables.hasRemainder(distance)) {
      // It is no integer, so its range must not be used to bound others.
      Affine unrounded = distance.without(variables::isRemainder);
      descend(Function.UNROUNDED_DISTANCE, unbounded(unrounded), bounds.high());
    }
  }

  /**
   * For a guess on a remainder, which goes the other way for some value of its range.
   *
   * @param upwards whether a count that goes up for long enough gives such a value
   */
  public void cycle(Variable.Cycle cycle, boolean upwards, boolean downwards) {
    Variable count = cycle.count();
    Variable before = swap(Function.PHASE, count);
    Affine moved = before == null ? null : count.form().plus(-1, before.form());
    long pace = Guess.Descent.RESET;
    if (moved != null && variables.box(moved).isPoint() && moved.divisor == 1) {
      long step = variables.box(moved).clampedLow();
      if (step == 0) {
        return;
      }
      // It must visit every remainder that the count's stride allows.
      boolean visitsAll =
          step != Long.MIN_VALUE
              && Range.gcd(Math.abs(step), cycle.period())
                  == Range.gcd(count.range().stride(), cycle.period());
      boolean arrives =
          (step > 0 ? upwards : downwards)
              && BigInteger.valueOf(cycle.period()).compareTo(MOST_TURNS) <= 0;
      pace = visitsAll && arrives ? step : pace;
    }
    descents.add(new Guess.Descent(key(Function.PHASE), pace, cycle.period()));
  }

  private void descend(Function function, Variable now, BigInteger farthest) {
    Variable before = swap(function, now);
    Affine fall = before == null ? null : before.form().plus(-1, now.form());
    Interval box = fall == null ? null : variables.box(fall);
    if (fall == null
        || box == null
        || (function == Function.DISTANCE ? box.over(fall.divisor) : box).low().signum() < 0) {
      descents.add(Guess.Descent.reset(key(function)));
    } else if (box.low().signum() >= 0) {
      BigInteger distance = farthest.multiply(BigInteger.valueOf(fall.divisor));
      if (arrivesInTime(fall, distance)) {
        descents.add(new Guess.Descent(key(function), FELL, 0));
      } else if (box.low().signum() > 0 && distance.divide(box.low()).compareTo(MOST_TURNS) <= 0) {
        descents.add(
            new Guess.Descent(key(function), FELL, distance.divide(box.low()).longValue()));
      }
    }
  }

  /** Whether it falls with a clock, fast enough to cover the distance within the horizon. */
  private boolean arrivesInTime(Affine fall, BigInteger distance) {
    boolean arrives = false;
    for (int symbol = 0; !arrives && symbol < fall.width(); symbol++) {
      Symbol.Kind kind = variables.symbols.get(symbol).kind();
      if (kind.isDelay() && fall.factor(symbol) > 0) {
        BigInteger covered =
            BigInteger.valueOf(fall.factor(symbol))
                .multiply(BigInteger.valueOf(Horizon.WAIT / kind.nanos));
        arrives = distance.compareTo(covered) < 0;
      }
    }
    return arrives;
  }

  private @Nullable Variable swap(Function function, Variable now) {
    Memo memo = new Memo(thread, key(function));
    Variable before = variables.recall(memo);
    variables.remember(memo, now);
    return before;
  }

  @SuppressWarnings("EnumOrdinal") // Only tells keys apart.
  private long key(Function function) {
    return (long) guess << 2 | function.ordinal();
  }

  private static Variable unbounded(Affine form) {
    return new Variable(
        new Range(Long.MIN_VALUE, Long.MAX_VALUE, 1, 0, Taint.NONE, Range.Sort.INTEGER),
        form,
        false,
        null);
  }
}
