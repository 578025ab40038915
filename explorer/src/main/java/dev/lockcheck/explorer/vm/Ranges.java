package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.*;

import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Unknown;
import dev.lockcheck.explorer.state.Values;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;

/** Arithmetic on unknown values. The result's range holds every result that could occur. */
final class Ranges {
  /** More iterations of one wait than any program lives to see. */
  private static final long NEVER = 1L << 44;

  private final Context context;
  private final int opcode;
  private final Unknown a;
  private final Unknown b;
  private final int source;
  private final long min;
  private final long max;

  private Ranges(Context context, int opcode, long left, long right) {
    this.context = context;
    this.opcode = opcode;
    this.a = operand(context.machine.numbers, left, Arithmetic.operandOf(opcode));
    this.b = operand(context.machine.numbers, right, Arithmetic.operandOf(opcode));
    this.source = a.source() != 0 ? a.source() : b.source();
    this.max = Arithmetic.resultOf(opcode) == 'I' ? Integer.MAX_VALUE : Long.MAX_VALUE;
    this.min = ~max;
  }

  static long apply(Context context, int opcode, long left, long right) {
    context.step.abstractions++;
    return new Ranges(context, opcode, left, right).result(left);
  }

  private long result(long left) {
    return switch (opcode) {
      case IADD, LADD -> sum();
      case ISUB, LSUB -> corners(BigInteger::subtract, a, b, a.drift() - b.drift());
      case IMUL, LMUL ->
          corners(BigInteger::multiply, a, b, a.drift() * sign(b) + b.drift() * sign(a));
      case INEG, LNEG -> corners((x, y) -> x.negate(), a, b, -a.drift());
      case IDIV, LDIV ->
          b.low() > 0 ? corners(BigInteger::divide, a, b, a.drift()) : integers(min, max, 0);
      case IREM, LREM -> remainder();
      case ISHL, LSHL, ISHR, LSHR, IUSHR, LUSHR -> shift();
      case IAND, LAND, IOR, LOR, IXOR, LXOR -> bitwise();
      case I2L -> left;
      case L2I -> narrowed(left, min, max);
      case I2B -> narrowed(left, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case I2S -> narrowed(left, Short.MIN_VALUE, Short.MAX_VALUE);
      case I2C -> narrowed(left, 0, 0xffff);
      case F2I, D2I, F2L, D2L -> integers(clamp(a.low()), clamp(a.high()), a.drift());
      case FCMPL, FCMPG, DCMPL, DCMPG -> Values.of(context.step.guess(3, source) - 1);
      default -> reals();
    };
  }

  /** Spin counters come here on every step, so the usual case avoids big numbers. */
  private long sum() {
    int drift = Integer.signum(a.drift() + b.drift());
    boolean fits = opcode == IADD && a.low() + b.low() >= min && a.high() + b.high() <= max;
    return fits
        ? integers(a.low() + b.low(), a.high() + b.high(), drift)
        : corners(BigInteger::add, a, b, drift);
  }

  private long corners(BinaryOperator<BigInteger> operation, Unknown x, Unknown y, int drift) {
    List<BigInteger> corners = new ArrayList<>();
    for (long p : List.of(x.low(), x.high())) {
      for (long q : List.of(y.low(), y.high())) {
        corners.add(operation.apply(BigInteger.valueOf(p), BigInteger.valueOf(q)));
      }
    }
    return fit(Collections.min(corners), Collections.max(corners), Integer.signum(drift));
  }

  private long fit(BigInteger low, BigInteger high, int drift) {
    BigInteger from = low.max(BigInteger.valueOf(min));
    BigInteger to = high.min(BigInteger.valueOf(max));
    boolean fits = from.equals(low) && to.equals(high);
    if (fits || (from.compareTo(to) <= 0 && !mayOverflow())) {
      return integers(from.longValue(), to.longValue(), drift);
    }
    return integers(min, max, drift);
  }

  /** A counter's overflow is a choice of its own, which nothing promises and a replay must show. */
  private boolean mayOverflow() {
    Counter counter = context.step.precision.source(source);
    if (counter == null || !counter.isWidened()) {
      return true;
    }
    long iterations = iterationsToOverflow(counter);
    boolean ruledOut =
        iterations > NEVER || (iterations > Counter.REPLAYABLE && !counter.overflows());
    if (ruledOut || context.step.guess(2, source) == 0) {
      return false;
    }
    context.step.guaranteed = false;
    context.step.overflowed = iterations > Counter.REPLAYABLE ? source : 0;
    context.step.leap = Math.max(context.step.leap, iterations);
    return true;
  }

  /** For a counter that goes up in small steps; 0 if it may overflow at any time. */
  private long iterationsToOverflow(Counter counter) {
    Unknown constant = a.isCell() ? b : a;
    boolean linear =
        opcode <= LMUL && (a.isCell() || b.isCell()) && constant.low() == constant.high();
    if (!counter.adds || !linear || constant.low() == 0 || constant.low() == Long.MIN_VALUE) {
      return 0;
    }
    return max / Math.abs(constant.low());
  }

  private long remainder() {
    long largest =
        b.low() == Long.MIN_VALUE ? max : Math.max(Math.abs(b.low()), Math.abs(b.high())) - 1;
    return integers(
        Math.max(Math.min(a.low(), 0), -largest), Math.min(Math.max(a.high(), 0), largest), 0);
  }

  private long shift() {
    int mask = max == Integer.MAX_VALUE ? 31 : 63;
    Unknown count = b;
    if (b.low() == b.high()) {
      count = new Unknown(b.low() & mask, b.low() & mask, 0, false, 0);
    } else if (b.low() < 0 || b.high() > mask) {
      count = new Unknown(0, mask, 0, false, 0);
    }
    if (opcode == ISHL || opcode == LSHL) {
      return corners((x, y) -> x.shiftLeft(y.intValue()), a, count, a.drift());
    }
    if (opcode == ISHR || opcode == LSHR || a.low() >= 0) {
      return corners((x, y) -> x.shiftRight(y.intValue()), a, count, a.drift());
    }
    return count.low() == 0 ? integers(min, max, 0) : integers(0, max >> (count.low() - 1), 0);
  }

  private long bitwise() {
    if ((opcode == IAND || opcode == LAND) && (a.low() >= 0 || b.low() >= 0)) {
      return integers(0, Math.min(a.low() >= 0 ? a.high() : max, b.low() >= 0 ? b.high() : max), 0);
    }
    if (a.low() < 0 || b.low() < 0) {
      return integers(min, max, 0);
    }
    long allOnes = Long.MAX_VALUE >> (Long.numberOfLeadingZeros(a.high() | b.high()) - 1);
    return integers(opcode == IOR || opcode == LOR ? Math.max(a.low(), b.low()) : 0, allOnes, 0);
  }

  private long narrowed(long value, long low, long high) {
    return a.low() >= low && a.high() <= high ? value : integers(low, high, a.drift());
  }

  /** Here the least and greatest long stand for the infinities, and both together also for NaN. */
  private long reals() {
    boolean divides = opcode == FDIV || opcode == DDIV;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (long p : List.of(a.low(), a.high())) {
      for (long q : List.of(b.low(), b.high())) {
        double corner = Arithmetic.real(opcode, toReal(p), toReal(q));
        low = Math.min(low, corner);
        high = Math.max(high, corner);
      }
    }
    if (Double.isNaN(low)
        || opcode == FREM
        || opcode == DREM
        || (divides && b.low() <= 0 && b.high() >= 0)) {
      return context.machine.numbers.of(new Unknown(min, max, source, false, 0));
    }
    // Beyond 2^23 a float's rounding can leave the integers around the exact result.
    long from =
        (long) Math.floor(low < -0x1p23 || low > 0x1p23 ? low - Math.abs(low) * 0x1p-20 : low);
    long to =
        (long) Math.ceil(high < -0x1p23 || high > 0x1p23 ? high + Math.abs(high) * 0x1p-20 : high);
    return context.machine.numbers.of(new Unknown(from, to, source, false, 0));
  }

  private long integers(long low, long high, int drift) {
    Numbers numbers = context.machine.numbers;
    // The difference of two times could be anything; saying so keeps sums of them to one range.
    if (low < -(1L << 60) && high > 1L << 60) {
      return numbers.of(new Unknown(min, max, source, false, drift));
    }
    return low == high ? numbers.of(low) : numbers.of(new Unknown(low, high, source, false, drift));
  }

  private long clamp(long bound) {
    return Math.max(min, Math.min(max, bound));
  }

  private static double toReal(long bound) {
    return bound == Long.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : bound == Long.MIN_VALUE ? Double.NEGATIVE_INFINITY : (double) bound;
  }

  private static int sign(Unknown range) {
    return range.low() > 0 ? 1 : range.high() < 0 ? -1 : 0;
  }

  private static Unknown operand(Numbers numbers, long value, char sort) {
    return sort == 'I' || sort == 'J'
        ? numbers.range(value)
        : numbers.realRange(value, sort == 'F');
  }
}
