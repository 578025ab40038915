package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Affine;
import dev.lockcheck.explorer.symbolic.Horizon;
import dev.lockcheck.explorer.symbolic.Interval;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Symbol;
import dev.lockcheck.explorer.symbolic.Variable;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Arithmetic on unknown values: the linear part here, which keeps relations, and the rest in {@link
 * Ranges}.
 */
final class UnknownArithmetic {

  private final Context context;
  private final int opcode;
  private final Variable a;
  private final Variable b;
  private final Ranges ranges;
  private final boolean tracked;
  private final long max;

  private UnknownArithmetic(Context context, int opcode, long left, long right) {
    this.context = context;
    this.opcode = opcode;
    this.a = Unknowns.of(context, left);
    this.b = Unknowns.of(context, right);
    this.ranges = new Ranges(opcode, a.range(), b.range());
    this.tracked = Unknowns.isTracked(context, a.range().taint().or(b.range().taint()));
    this.max = ranges.max;
  }

  static long apply(Context context, int opcode, long left, long right) {
    context.step.abstractions++;
    char sort = Arithmetic.operandOf(opcode);
    long result;
    if (sort == 'I' || sort == 'J') {
      result = new UnknownArithmetic(context, opcode, left, right).result(left);
    } else if (opcode >= Opcodes.FCMPL) {
      return Values.of(Comparisons.ofReals(context, opcode, left, right));
    } else {
      Ranges ranges =
          new Ranges(
              opcode, context.realRange(left, sort == 'F'), context.realRange(right, sort == 'F'));
      result = Unknowns.define(context, ranges.result(), null);
    }
    ScaledNumber scaled = ScaledNumber.after(context, opcode, left, right);
    if (scaled != null) {
      context.scaled.put(result, scaled);
    }
    return result;
  }

  /** Notes a constant that a time meets, so that a replay can let just that much pass. */
  static void noteTimeSpan(Context context, Range time, Range constant) {

    if (time.taint().clock()
        && constant.isPoint()
        && constant.low() > 1
        && constant.low() < Horizon.WAIT
        && context.stack.current().origin() == Origin.USER) {
      context.step.precision.delays.noteSpan(constant.low());
    }
  }

  private long result(long left) {
    return switch (opcode) {
      case IADD, LADD -> sum(1);
      case ISUB, LSUB -> sum(-1);
      case INEG, LNEG -> multiple(a, -1);
      case IMUL, LMUL ->
          b.range().isPoint()
              ? multiple(a, b.range().low())
              : a.range().isPoint() ? multiple(b, a.range().low()) : unrelated();
      case IDIV, LDIV -> quotient(b.range().isPoint() ? b.range().low() : 0);
      case ISHR, LSHR, IUSHR, LUSHR -> shiftedRight();
      case IREM, LREM -> remainder();
      case IAND, LAND -> a.range().isPoint() ? bits(b, a.range()) : bits(a, b.range());
      case I2L, L2I, I2B, I2S, I2C -> ranges.fits(a.range()) ? left : narrowed(left);
      default -> unrelated();
    };
  }

  private long unrelated() {
    return Unknowns.define(context, ranges.result(), null);
  }

  private long narrowed(long value) {
    Range tight = Unknowns.tightRange(context, value);
    if (!ranges.fits(tight)) {
      return unrelated();
    }
    return Unknowns.define(context, tight, a.form());
  }

  private long sum(int sign) {
    noteTimeSpan(context, a.range(), b.range());
    noteTimeSpan(context, b.range(), a.range());
    Affine form = null;
    if (tracked) {
      // Adding the same value turn after turn would make its factor grow without end.
      Affine added =
          a.form().isReinforcedBy(sign, b.form())
              ? newSymbol(Symbol.Kind.OTHER, Interval.of(b.range()))
              : b.form();
      form = a.form().plus(sign, added);
    }
    return fitted(
        Interval.of(a.range()).plus(Interval.of(b.range()).times(sign)),
        Range.gcd(a.range().modulus(), b.range().modulus()),
        form);
  }

  private long multiple(Variable of, long factor) {
    BigInteger stride =
        BigInteger.valueOf(factor).abs().multiply(BigInteger.valueOf(of.range().stride()));
    return fitted(
        Interval.of(of.range()).times(factor),
        stride.bitLength() < Integer.SIZE ? stride.longValue() : 1,
        tracked ? of.form().times(factor) : null);
  }

  /** The value of a result that has these bounds before it wraps; its least fits the stride. */
  private long fitted(Interval loose, long stride, @Nullable Affine form) {
    Interval bounds = form == null ? loose : loose.meet(context.step.state.variables.bounds(form));
    if (bounds.isEmpty()) {
      throw new Infeasible();
    }
    Interval type = Interval.of(~max, max);
    BigInteger shift = BigInteger.ZERO;
    if (bounds.meet(type).isEmpty()) {
      BigInteger wrap = BigInteger.valueOf(max).add(BigInteger.ONE).shiftLeft(1);
      shift = bounds.low().signum() > 0 ? wrap.negate() : wrap;
      bounds = bounds.plus(Interval.of(shift));
    }
    long step = stride < 1 || stride > Integer.MAX_VALUE ? 1 : stride;
    long residue = loose.low().add(shift).mod(BigInteger.valueOf(step)).longValue();
    Interval fitting = bounds.meet(type);
    if (!fitting.equals(bounds)
        && (fitting.isEmpty()
            || Overflow.happens(
                context, opcode, a.range(), b.range(), !bounds.high().equals(fitting.high())))) {
      return Unknowns.define(
          context, ranges.between(~max, max, residue, Long.lowestOneBit(step)), null);
    }
    Range range = ranges.between(fitting.clampedLow(), fitting.clampedHigh(), residue, step);
    if (form != null
        && range.isPoint()
        && context.step.precision.counterAt(context.stack.requester()).isWidened()) {
      // As an exact number it would start a new count at every turn.
      return Values.variable(
          context.step.ownVariables().add(new Variable(range, form.plus(shift), false, null)));
    }
    return Unknowns.define(context, range, form == null ? null : form.plus(shift));
  }

  /** A time or a count stays related to its quotient, since locks convert between units. */
  private long quotient(long divisor) {
    Affine whole = divisor > 1 && tracked ? a.form().plus(-1, dropped(divisor)) : null;
    return related(whole == null ? null : whole.over(divisor));
  }

  /** Unlike a division, a shift rounds a negative number down. */
  private long shiftedRight() {
    long divisor = 1L << (b.range().low() & (max == Integer.MAX_VALUE ? 31 : 63));
    boolean isSigned = opcode == ISHR || opcode == LSHR;
    if (!tracked || !b.range().isPoint() || divisor <= 1 || (a.range().low() < 0 && !isSigned)) {
      return unrelated();
    }
    Affine whole =
        a.form()
            .plus(
                -1,
                a.range().low() < 0
                    ? newSymbol(Symbol.Kind.REMAINDER, Interval.of(0, divisor - 1))
                    : dropped(divisor));
    return related(whole == null ? null : whole.over(divisor));
  }

  private long remainder() {
    long divisor = b.range().isPoint() ? Math.abs(b.range().low()) : 0;
    if (divisor > 1 && isTime()) {
      return related(dropped(divisor));
    }
    return Unknowns.define(
        context,
        ranges.result(),
        null,
        divisor > 1 && isWholePeriod(divisor) ? new Variable.Cycle(a, divisor) : null);
  }

  private long bits(Variable of, Range mask) {
    long period = mask.low() + Long.lowestOneBit(mask.low());
    boolean isField = mask.isPoint() && period > 1 && Long.bitCount(period) == 1;
    // Above the lowest bit, a stride could leave out values that the range does not.
    boolean isExact = of.range().stride() == 1 || (mask.low() & 1) == 1;
    return Unknowns.define(
        context, ranges.result(), null, isField && isExact ? new Variable.Cycle(of, period) : null);
  }

  private boolean isWholePeriod(long period) {
    return Long.compareUnsigned(a.range().high() - a.range().low(), period) >= 0;
  }

  private boolean isTime() {
    return tracked && a.range().taint().clock();
  }

  private long related(@Nullable Affine form) {
    Range range = ranges.result();
    if (form != null) {
      Interval bounds = context.step.state.variables.bounds(form);
      range = Unknowns.feasible(range.within(bounds.clampedLow(), bounds.clampedHigh()));
    }
    return Unknowns.define(context, range, form);
  }

  /** What dividing drops. A quotient and a remainder of one step share it. */
  private Affine dropped(long divisor) {
    return context.remainders.computeIfAbsent(
        List.of(a.form(), divisor),
        key ->
            newSymbol(
                Symbol.Kind.REMAINDER,
                Interval.of(
                    a.range().low() < 0 ? 1 - divisor : 0,
                    a.range().high() > 0 ? divisor - 1 : 0)));
  }

  private Affine newSymbol(Symbol.Kind kind, Interval bounds) {
    return context.step.ownVariables().newSymbol(kind, bounds);
  }
}
