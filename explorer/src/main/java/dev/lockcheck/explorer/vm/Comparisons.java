package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Guess;
import dev.lockcheck.explorer.symbolic.Range;
import java.util.List;
import java.util.Set;

/** Questions about numbers. Where an unknown value leaves the answer open, each is explored. */
public final class Comparisons {
  /** The widest range whose values are tried one by one. */
  public static final int ENUMERABLE = 64;

  private static final Set<String> CACHED_BOXES = Set.of("java/lang/Integer", "java/lang/Long");

  private Comparisons() {}

  /** Whether {@code left} and {@code right} stand in the relation of IFEQ, IFLT or their like. */
  public static boolean holds(Context context, int relation, long left, long right) {
    return switch (relation) {
      case IFEQ -> equal(context, left, right);
      case IFNE -> !equal(context, left, right);
      case IFLT -> less(context, left, right);
      case IFGE -> !less(context, left, right);
      case IFGT -> less(context, right, left);
      default -> !less(context, right, left);
    };
  }

  /** Whether two references are to one object. */
  public static boolean same(Context context, long left, long right) {
    if (left != right
        && left != Values.NULL
        && right != Values.NULL
        && context.stack.requester().origin() == Origin.USER) {
      Obj one = context.object(left);
      Obj other = context.object(right);
      if (one.type == other.type && CACHED_BOXES.contains(one.type.name)) {
        requireExactIfCached(context, one.slots[0]);
        requireExactIfCached(context, other.slots[0]);
      }
    }
    return left == right;
  }

  /** An unknown number gets a box of its own, where a small one would share the JVM's. */
  private static void requireExactIfCached(Context context, long value) {
    Range range = context.range(value);
    if (range.low() <= Byte.MAX_VALUE && range.high() >= Byte.MIN_VALUE) {
      refined(context, value);
    }
  }

  /** The number itself, where nothing less will do, as for an array's index. */
  public static long exact(Context context, long value) {
    if (!Values.isUnknown(value)) {
      return context.machine.numbers.exact(value);
    }
    Range range = context.range(value);
    long width = range.high() - range.low();
    if (range.sort() == Range.Sort.COUNT || width < 0 || width / range.stride() >= ENUMERABLE) {
      return refined(context, value);
    }
    long number = range.low();
    while (!equal(context, value, context.machine.numbers.of(number)) && number < range.high()) {
      number += range.stride();
    }
    return number;
  }

  /** Like {@link #exact}, where only some numbers in a range make sense, as for an offset. */
  public static long refined(Context context, long value) {
    if (!Values.isUnknown(value)) {
      return context.machine.numbers.exact(value);
    }
    Precision precision = context.step.precision;
    Range range = context.range(value);
    Counter counter = precision.source(range.source());
    if (precision.havoc.track(range.taint())
        || precision.isOutdated()
        || (counter != null && counter.pin())) {
      throw new Infeasible(); // The search starts again, with more precise values.
    }
    throw new Unmodelled("the exact value of a time or a random number is needed");
  }

  /** -1, 0 or 1, as the first floating-point number is less than the second, equal or greater. */
  static int ofReals(Context context, int opcode, long left, long right) {
    ScaledNumber scaled = Values.isUnknown(right) ? null : context.scaled.get(left);
    int clear = scaled == null ? 0 : scaled.compareWith(context, opcode, right);
    if (clear != 0) {
      return clear;
    }
    Range a = context.realRange(left, Arithmetic.operandOf(opcode) == 'F');
    Range b = context.realRange(right, Arithmetic.operandOf(opcode) == 'F');
    boolean mayBeNaN =
        (a.low() == Long.MIN_VALUE && a.high() == Long.MAX_VALUE)
            || (b.low() == Long.MIN_VALUE && b.high() == Long.MAX_VALUE);
    if (!mayBeNaN && (a.high() < b.low() || b.high() < a.low())) {
      return a.high() < b.low() ? -1 : 1;
    }
    int way = context.step.chooseAdversely(3);
    int key = ~context.stack.pathHash() << 2 | way;
    context.step.noteGuess(
        new Guess(
            key, key ^ 1, a.taint().or(b.taint()), List.of(a.source(), b.source()), List.of()));
    return way - 1;
  }

  private static boolean equal(Context context, long left, long right) {
    if (!Values.isUnknown(left) && !Values.isUnknown(right)) {
      return left == right;
    }
    return new Branch(context, left, right).isEqual();
  }

  private static boolean less(Context context, long left, long right) {
    if (!Values.isUnknown(left) && !Values.isUnknown(right)) {
      return context.machine.numbers.exact(left) < context.machine.numbers.exact(right);
    }
    return new Branch(context, left, right).isLess();
  }
}
