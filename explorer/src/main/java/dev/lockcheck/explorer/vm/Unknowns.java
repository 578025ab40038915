package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Affine;
import dev.lockcheck.explorer.symbolic.Interval;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Symbol;
import dev.lockcheck.explorer.symbolic.Taint;
import dev.lockcheck.explorer.symbolic.Variable;
import dev.lockcheck.explorer.symbolic.Variables;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Makes and narrows the variables of the running step. */
public final class Unknowns {
  private Unknowns() {}

  /** The value for a number in this range, which is related to others only if it has a form. */
  public static long define(Context context, Range range, @Nullable Affine form) {
    return define(context, range, form, null);
  }

  static long define(
      Context context, Range range, @Nullable Affine form, Variable.@Nullable Cycle cycle) {
    if (range.isPoint()) {
      return context.machine.numbers.of(range.low());
    }
    Variables variables = context.step.ownVariables();
    Affine known = form != null ? form : variables.newSymbol(Symbol.Kind.OTHER, Interval.of(range));
    return Values.variable(variables.add(new Variable(range, known, false, cycle)));
  }

  /** Gives a havocked value an identity, until the step ends. Others stay as they are. */
  static long named(Context context, long value) {
    return Values.isUnknown(value) && !Values.isVariable(value)
        ? define(context, context.range(value), null)
        : value;
  }

  /** Any integer as a variable, which for an exact or havocked one is not kept. */
  static Variable of(Context context, long value) {
    if (Values.isUnknown(value)) {
      int id = Values.variableId(named(context, value));
      return context.step.state.variables.get(id);
    }
    Range range = context.range(value);
    return new Variable(range, Affine.of(BigInteger.valueOf(range.low())), false, null);
  }

  static boolean isTracked(Context context, Taint taint) {
    return context.step.precision.havoc.tracks(taint);
  }

  /** The value's range, with all that its relations to other values add. */
  public static Range tightRange(Context context, long value) {
    Range range = context.range(value);
    if (!Values.isVariable(value) || !isTracked(context, range.taint())) {
      return range;
    }
    Interval bounds = context.step.state.variables.bounds(of(context, value).form());
    return feasible(range.within(bounds.clampedLow(), bounds.clampedHigh()));
  }

  /** Keeps what a branch found out: that the value lies from {@code low} to {@code high}. */
  static void narrow(Context context, long value, long low, long high) {
    Range range = context.range(value);
    Range narrower = feasible(range.within(low, high));
    if (Values.isVariable(value) && !narrower.equals(range)) {
      Variable variable = of(context, value);
      context.step.ownVariables().set(Values.variableId(value), variable.with(narrower));
      context.step.changedShared |= variable.isOld();
    }
  }

  /** The number itself, if branches have left only one. */
  static long simplified(Context context, long value) {
    return Values.isVariable(value) && context.range(value).isPoint()
        ? context.machine.numbers.of(context.range(value).low())
        : value;
  }

  /** What the heap holds in place of this value. */
  public static long stored(Context context, VmField field, long value) {
    return Values.isUnknown(value)
        ? context.step.precision.havoc.inField(
            field,
            simplified(context, value),
            context.machine.numbers,
            context.step.state.variables)
        : value;
  }

  /** Ranges and forms each forget something, so an earlier guess may turn out to be impossible. */
  static Range feasible(@Nullable Range range) {
    if (range == null) {
      throw new Infeasible();
    }
    return range;
  }
}
