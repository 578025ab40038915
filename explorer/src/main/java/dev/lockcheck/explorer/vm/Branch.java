package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Affine;
import dev.lockcheck.explorer.symbolic.Guess;
import dev.lockcheck.explorer.symbolic.Interval;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Rankings;
import dev.lockcheck.explorer.symbolic.Taint;
import dev.lockcheck.explorer.symbolic.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One comparison of an unknown integer. Where it is a guess, the values keep what it found. */
final class Branch {
  private static final BigInteger ONE = BigInteger.ONE;

  private final Context context;
  private final Step step;
  private final long left;
  private final long right;
  private final Range a;
  private final Range b;
  private final Taint taint;

  /** The left less the right, if they are tracked, and its bounds. */
  private final @Nullable Affine difference;

  private final Interval bounds;

  Branch(Context context, long left, long right) {
    this.context = context;
    this.step = context.step;
    this.left = Unknowns.named(context, left);
    this.right = Unknowns.named(context, right);
    this.a = context.range(left);
    this.b = context.range(right);
    this.taint = a.taint().or(b.taint());
    this.difference =
        Unknowns.isTracked(context, taint) || this.left == this.right
            ? Unknowns.of(context, this.left)
                .form()
                .plus(-1, Unknowns.of(context, this.right).form())
            : null;
    Interval loose = Interval.of(a).plus(Interval.of(b).times(-1));
    this.bounds = difference == null ? loose : loose.meet(step.state.variables.bounds(difference));
    if (bounds.isEmpty()) {
      throw new Infeasible();
    }
    UnknownArithmetic.noteTimeSpan(context, a, b);
    UnknownArithmetic.noteTimeSpan(context, b, a);
  }

  boolean isLess() {
    if (a.high() >= b.low() && a.low() < b.high()) {
      teach(a, b, 0);
      teach(b, a, 1);
    }
    if (bounds.high().signum() < 0 || bounds.low().signum() >= 0) {
      return narrowToOrder(bounds.high().signum() < 0);
    }
    boolean less = narrowToOrder(step.chooseAdversely(2) == 1);
    Interval way =
        less
            ? new Interval(bounds.low(), ONE.negate())
            : new Interval(BigInteger.ZERO, bounds.high());
    note(
        less ? 0 : 1,
        way,
        (value, other) -> less ? value.high() >= other : value.low() < other,
        (value, other) -> less ? value.low() <= other : value.high() > other);
    return less;
  }

  boolean isEqual() {
    if (!a.meets(b)) {
      return false;
    }
    for (int offset = 0; offset <= 1; offset++) {
      teach(a, b, offset);
      teach(b, a, offset);
    }
    if (bounds.low().signum() > 0 || bounds.high().signum() < 0 || bounds.isPoint()) {
      return bounds.low().signum() == 0;
    }
    boolean equal = step.chooseAdversely(2) == 1;
    if (equal) {
      Unknowns.narrow(context, left, b.low(), b.high());
      Unknowns.narrow(context, right, a.low(), a.high());
      Flip differs = (value, other) -> value.low() != other || value.high() != other;
      note(2, Interval.of(0, 0), differs, differs);
    } else {
      exclude(left, a, b);
      exclude(right, b, a);
      Interval way =
          new Interval(
              bounds.low().signum() == 0 ? ONE : bounds.low(),
              bounds.high().signum() == 0 ? ONE.negate() : bounds.high());
      note(3, way, Range::contains, Range::contains);
    }
    return equal;
  }

  private boolean narrowToOrder(boolean less) {
    if (less) {
      Unknowns.narrow(context, left, Long.MIN_VALUE, b.high() - 1);
      Unknowns.narrow(context, right, a.low() + 1, Long.MAX_VALUE);
    } else {
      Unknowns.narrow(context, left, b.low(), Long.MAX_VALUE);
      Unknowns.narrow(context, right, Long.MIN_VALUE, a.high());
    }
    return less;
  }

  /** A range can leave a number out only at one of its ends. */
  private void exclude(long value, Range range, Range number) {
    if (number.isPoint() && range.low() == number.low()) {
      Unknowns.narrow(context, value, range.low() + 1, Long.MAX_VALUE);
    } else if (number.isPoint() && range.high() == number.low()) {
      Unknowns.narrow(context, value, Long.MIN_VALUE, range.high() - 1);
    }
  }

  /** Whether some number in the range, against this one on the other side, goes the other way. */
  private interface Flip {
    boolean isPossible(Range value, long other);
  }

  /** Takes the way, from 0 to 3, of which 0 and 1 are opposites as are 2 and 3. */
  private void note(int way, Interval known, Flip ofLeft, Flip ofRight) {
    // The same remainder against another constant is another guess.
    Range constant =
        hasCycle(left) && b.isPoint() ? b : hasCycle(right) && a.isPoint() ? a : Range.of(0);
    // So is the other side of the margin within which a floating-point comparison is open.
    int side = Boolean.hashCode(Values.isUnknown(left));
    int key = (context.stack.pathHash() + Long.hashCode(constant.low()) + side) << 2 | way;
    List<Guess.Descent> descents = List.of();
    if (difference != null && step.precision.ranks(key)) {
      Rankings rankings = new Rankings(step.ownVariables(), step.thread.number, key);
      if (hasCycle(left) && b.isPoint()) {
        rankCycle(rankings, left, a, b.low(), ofLeft);
      } else if (hasCycle(right) && a.isPoint()) {
        rankCycle(rankings, right, b, a.low(), ofRight);
      } else if (known.low().signum() >= 0) {
        rankings.approach(difference, known);
      } else if (known.high().signum() < 0) {
        Optional.ofNullable(difference.times(-1))
            .ifPresent(distance -> rankings.approach(distance, known.times(-1)));
      }
      descents = new ArrayList<>(rankings.descents());
      if (way < 2 && !a.isPoint() && !b.isPoint()) {
        descents.addAll(towardsFarthestBound(~key, way == 0));
      }
      step.changedShared = true;
    }
    noteLeap(left, a);
    noteLeap(right, b);
    step.noteGuess(new Guess(key, key ^ 1, taint, List.of(a.source(), b.source()), descents));
  }

  /** A limit that is computed anew on each turn has no identity, but it does have a range. */
  private List<Guess.Descent> towardsFarthestBound(int key, boolean less) {
    Rankings rankings = new Rankings(step.ownVariables(), step.thread.number, key);
    boolean leftCounts = a.sort() == Range.Sort.COUNT;
    Range limit = leftCounts ? b : a;
    Variable count = Unknowns.of(context, leftCounts ? left : right);
    int sign = less == leftCounts ? -1 : 1;
    Interval farthest =
        Interval.of(BigInteger.valueOf(sign < 0 ? limit.high() : limit.low())).times(-sign);
    Affine distance = count.form().times(sign);
    if (count.range().sort() == Range.Sort.COUNT && distance != null) {
      rankings.approach(
          distance.plus(farthest.low()), Interval.of(count.range()).times(sign).plus(farthest));
    }
    return rankings.descents();
  }

  private boolean hasCycle(long value) {
    return Values.isVariable(value) && Unknowns.of(context, value).cycle() != null;
  }

  /** A remainder has its count's sign, which a count changes only from near enough to zero. */
  private void rankCycle(Rankings rankings, long value, Range range, long other, Flip flip) {
    Variable.Cycle cycle = Objects.requireNonNull(Unknowns.of(context, value).cycle());
    Range count = cycle.count().range();
    Range positive = range.within(0, Long.MAX_VALUE);
    Range negative = range.low() >= 0 ? range : range.within(Long.MIN_VALUE, 0);
    boolean whenPositive = positive != null && flip.isPossible(positive, other);
    boolean whenNegative = negative != null && flip.isPossible(negative, other);
    rankings.cycle(
        cycle,
        whenPositive && (whenNegative || count.low() >= Integer.MIN_VALUE),
        whenNegative && (whenPositive || count.high() <= Integer.MAX_VALUE));
  }

  /** Counting by ones from where it was first seen, how far the counter must have come. */
  private void noteLeap(long value, Range before) {
    Counter counter = step.precision.source(before.source());
    if (counter == null || !counter.adds || !Unknowns.isTracked(context, taint)) {
      return;
    }
    Variable.Cycle cycle = Values.isVariable(value) ? Unknowns.of(context, value).cycle() : null;
    double farthest = cycle == null ? 0 : (double) cycle.period();
    Range range = context.range(value);
    for (long seen : counter.values) {
      double start = (double) context.range(seen).low();
      farthest = Math.max(farthest, Math.max(range.low() - start, start - range.high()));
    }
    step.leap = Math.max(step.leap, (long) farthest);
  }

  /** Teaches a counter the constant that it is compared with, so that its range can decide. */
  private void teach(Range count, Range constant, int offset) {
    Counter counter = step.precision.source(count.source());
    if (counter != null
        && count.sort() == Range.Sort.COUNT
        && constant.isPoint()
        && constant.source() == 0) {
      counter.addThreshold(constant.low() + offset);
    }
  }
}
