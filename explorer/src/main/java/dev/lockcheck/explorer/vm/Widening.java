package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Interval;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Symbol;
import dev.lockcheck.explorer.symbolic.Taint;
import dev.lockcheck.explorer.symbolic.Variable;
import java.util.NavigableSet;
import org.objectweb.asm.Opcodes;

/** Keeps the values of instructions that may count for ever down to a few ranges. */
final class Widening {

  private Widening() {}

  /** The value to go on with, in place of {@code result}. */
  static long apply(Context context, int opcode, long left, long right, long result) {
    Step step = context.step;
    if (!step.state.concurrent || step.style.isConcrete()) {
      return result;
    }
    Instruction site = context.stack.requester();
    if (site.origin() == Origin.HARNESS || context.query.exact()) {
      return result;
    }
    Counter counter = step.precision.counterAt(site);
    if (counter.isWidened()) {
      boolean leftCounts = context.range(left).source() == site.id;
      if (leftCounts || context.range(right).source() == site.id) {
        // In b = 2 * b + 1 the count comes back changed, so the 1 is not its step.
        Range count = context.range(leftCounts ? left : right);
        boolean isDirect = count.sort() == Range.Sort.COUNT || Arithmetic.resultOf(opcode) == 'I';
        counter.noteStep(isDirect ? context.range(leftCounts ? right : left) : count);
      }
      return widened(context, counter, opcode, left, right, result);
    }
    if (!counter.isPinned()) {
      counter.adds = opcode <= Opcodes.LSUB;
      long value = anonymous(context, result);
      counter.noteResult(anonymous(context, left), value);
      step.count(counter, value);
    }
    return result;
  }

  private static long widened(
      Context context, Counter counter, int opcode, long left, long right, long result) {
    Variable exact = Unknowns.of(context, result);
    Range range = exact.range();
    long stride = range.stride();
    if (range.isPoint() && counter.adds && !Values.isUnknown(right)) {
      stride = Math.max(1, Math.abs(context.range(right).low()));
    }
    Taint taint = range.taint().equals(Taint.NONE) ? Taint.COUNTER : range.taint();
    Range rounded =
        counter.rounded(
            new Range(
                range.low(), range.high(), stride, counter.instruction.id, taint, Range.Sort.COUNT),
            Arithmetic.resultOf(opcode) == 'I' ? Integer.MAX_VALUE : Long.MAX_VALUE,
            context.step.state.variables.isSteady());
    if (counter.adds) {
      rounded = bounded(rounded, context.range(left), range, counter.thresholds());
    }
    context.step.abstractions++;
    if (!counter.adds || !Unknowns.isTracked(context, taint) || rounded.isPoint()) {
      return Unknowns.define(context, rounded, null);
    }
    // A first value becomes a symbol, so that those after it can be related to it.
    return Unknowns.define(
        context,
        rounded,
        Values.isUnknown(result)
            ? exact.form()
            : context.step.ownVariables().newSymbol(Symbol.Kind.OTHER, Interval.of(range)));
  }

  private static long anonymous(Context context, long value) {
    return Values.isVariable(value) ? context.machine.numbers.of(context.range(value)) : value;
  }

  /**
   * A bound that the count moves away from stays, as the time left stays within its timeout. So
   * does one just past the last threshold, where {@code if (n < limit) n++} ends.
   */
  private static Range bounded(
      Range rounded, Range before, Range after, NavigableSet<Long> thresholds) {
    boolean isCount = !before.isPoint();
    long low =
        after.low() >= before.low()
            ? before.low()
            : isCount && before.low() == thresholds.first() ? after.low() : Long.MIN_VALUE;
    long high =
        after.high() <= before.high()
            ? before.high()
            : isCount && before.high() == thresholds.last() - 1 ? after.high() : Long.MAX_VALUE;
    return Unknowns.feasible(rounded.within(low, high));
  }
}
