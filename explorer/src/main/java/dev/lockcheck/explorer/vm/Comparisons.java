package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.*;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Unknown;
import dev.lockcheck.explorer.state.Values;
import java.util.Set;

/** Questions about integers. Where an unknown value leaves the answer open, both are explored. */
public final class Comparisons {
  /** The widest range whose values are tried one by one. */
  public static final int ENUMERABLE = 64;

  private static final Set<String> CACHED_BOXES = Set.of("java/lang/Integer", "java/lang/Long");

  private Comparisons() {}

  /** Whether {@code left} and {@code right} stand in the relation of IFEQ, IFLT or their like. */
  public static boolean holds(Context context, int relation, long left, long right) {
    if (left == Values.BLUR || right == Values.BLUR) {
      return context.step.guessAdversely();
    }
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
    Unknown range = context.machine.numbers.range(value);
    if (range.low() <= Byte.MAX_VALUE && range.high() >= Byte.MIN_VALUE) {
      refined(context, value);
    }
  }

  /** The number itself, where nothing less will do, as for an array's index. */
  public static long exact(Context context, long value) {
    Numbers numbers = context.machine.numbers;
    if (!Values.isUnknown(value)) {
      return numbers.exact(value);
    }
    Unknown range = numbers.range(value);
    long width = range.high() - range.low();
    if (!range.isCell() && width >= 0 && width < ENUMERABLE) {
      return range.low() + context.step.guess((int) width + 1, range.source());
    }
    return refined(context, value);
  }

  /** Like {@link #exact}, where only some numbers in a range make sense, as for an offset. */
  public static long refined(Context context, long value) {
    if (!Values.isUnknown(value)) {
      return context.machine.numbers.exact(value);
    }
    Counter counter = context.step.precision.source(context.machine.numbers.range(value).source());
    if (counter != null && (counter.pin() || context.step.precision.isOutdated())) {
      throw new Infeasible(); // The search starts again with exact values.
    }
    throw new Unmodelled("the exact value of a time or a random number is needed");
  }

  private static boolean equal(Context context, long left, long right) {
    if (!Values.isUnknown(left) && !Values.isUnknown(right)) {
      return left == right;
    }
    Unknown a = context.machine.numbers.range(left);
    Unknown b = context.machine.numbers.range(right);
    if (a.high() < b.low() || b.high() < a.low()) {
      return false;
    }
    for (int side = 0; side <= 1; side++) {
      cut(context, a, b, side);
      cut(context, b, a, side);
    }
    return guess(context, a, b);
  }

  private static boolean less(Context context, long left, long right) {
    Numbers numbers = context.machine.numbers;
    if (!Values.isUnknown(left) && !Values.isUnknown(right)) {
      return numbers.exact(left) < numbers.exact(right);
    }
    Unknown a = numbers.range(left);
    Unknown b = numbers.range(right);
    if (a.high() < b.low() || a.low() >= b.high()) {
      return a.high() < b.low();
    }
    cut(context, a, b, 0);
    cut(context, b, a, 1);
    boolean less = guess(context, a, b);
    if (a.drift() != b.drift()) {
      keepTimeMonotonic(context, less == (a.drift() < b.drift()));
    } else if (a.drift() != 0) {
      keepAnswer(context, less);
    }
    return less;
  }

  /** Once a deadline has passed, progress must not count on finding that it has not. */
  private static void keepTimeMonotonic(Context context, boolean expired) {
    Step step = context.step;
    int here = context.stack.current().id;
    if (expired) {
      step.thread.expiredAt = here;
    } else if (step.thread.expiredAt == here) {
      step.guaranteed = false;
    }
  }

  /** Two times from one reading of the clock compare as they did, until it is read again. */
  private static void keepAnswer(Context context, boolean less) {
    Step step = context.step;
    int answer = -(2 * context.stack.current().id + (less ? 1 : 0));
    step.guaranteed &= -step.thread.expiredAt != (-answer ^ 1);
    step.thread.expiredAt = answer;
  }

  /** Teaches a counter the constant that it is compared with, so that its cells decide. */
  private static void cut(Context context, Unknown cell, Unknown constant, int offset) {
    Counter counter = context.step.precision.source(cell.source());
    if (counter != null && cell.isCell() && constant.low() == constant.high()) {
      counter.cutAt(constant.low() + offset);
    }
  }

  private static boolean guess(Context context, Unknown a, Unknown b) {
    return context.step.guess(2, a.source() != 0 ? a.source() : b.source()) == 1;
  }
}
