package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.FDIV;
import static org.objectweb.asm.Opcodes.FREM;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;

import dev.lockcheck.explorer.symbolic.Interval;
import dev.lockcheck.explorer.symbolic.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;

/** The range of an operation that is not linear. It holds every result that could occur. */
final class Ranges {
  final long max;

  private final long min;
  private final int opcode;
  private final Range a;
  private final Range b;

  Ranges(int opcode, Range a, Range b) {
    this.opcode = opcode;
    this.a = a;
    this.b = b;
    this.max =
        switch (opcode) {
          case I2B -> Byte.MAX_VALUE;
          case I2S -> Short.MAX_VALUE;
          case I2C -> 0xffff;
          default -> Arithmetic.resultOf(opcode) == 'I' ? Integer.MAX_VALUE : Long.MAX_VALUE;
        };
    this.min = opcode == I2C ? 0 : ~max;
  }

  /** Whether the result's type holds all of these numbers. */
  boolean fits(Range range) {
    return min <= range.low() && range.high() <= max;
  }

  Range result() {
    return switch (opcode) {
      case IMUL, LMUL -> corners(BigInteger::multiply, b);
      case IDIV, LDIV -> b.low() > 0 ? corners(BigInteger::divide, b) : between(min, max);
      case IREM, LREM -> remainder();
      case ISHL, LSHL, ISHR, LSHR, IUSHR, LUSHR -> shift();
      case IAND, LAND -> a.isPoint() ? masked(b, a) : masked(a, b);
      case IOR, LOR, IXOR, LXOR -> union();
      case L2I, I2B, I2S, I2C -> between(min, max);
      case F2I, D2I, F2L, D2L -> between(clamp(a.low()), clamp(a.high()));
      default -> reals();
    };
  }

  /** The numbers from {@code low} to {@code high} that leave this residue. */
  Range between(long low, long high, long residue, long stride) {
    return Unknowns.feasible(
        derived(residue, residue, stride, Range.Sort.INTEGER).spanning(low, high));
  }

  private Range between(long low, long high) {
    return derived(low, high, 1, Range.Sort.INTEGER);
  }

  private Range derived(long low, long high, long stride, Range.Sort sort) {
    return new Range(
        low,
        high,
        stride,
        a.source() != 0 ? a.source() : b.source(),
        a.taint().or(b.taint()),
        sort);
  }

  private Range corners(BinaryOperator<BigInteger> operation, Range right) {
    List<BigInteger> corners = new ArrayList<>();
    for (long p : List.of(a.low(), a.high())) {
      for (long q : List.of(right.low(), right.high())) {
        corners.add(operation.apply(BigInteger.valueOf(p), BigInteger.valueOf(q)));
      }
    }
    Interval bounds = new Interval(Collections.min(corners), Collections.max(corners));
    return bounds.meet(Interval.of(min, max)).equals(bounds)
        ? between(bounds.clampedLow(), bounds.clampedHigh())
        : between(min, max);
  }

  private Range remainder() {
    long largest =
        b.low() == Long.MIN_VALUE ? max : Math.max(Math.abs(b.low()), Math.abs(b.high())) - 1;
    long stride = b.isPoint() && largest < max ? Range.gcd(a.modulus(), largest + 1) : 1;
    return between(
        Math.max(Math.min(a.low(), 0), -largest),
        Math.min(Math.max(a.high(), 0), largest),
        a.low(),
        stride);
  }

  private Range shift() {
    int mask = max == Integer.MAX_VALUE ? 31 : 63;
    Range count = b;
    if (b.isPoint()) {
      count = Range.of(b.low() & mask);
    } else if (b.low() < 0 || b.high() > mask) {
      count = between(0, mask);
    }
    if (opcode == ISHL || opcode == LSHL) {
      Range shifted = corners((x, y) -> x.shiftLeft(y.intValue()), count);
      return between(shifted.low(), shifted.high(), 0, 1L << Math.min(count.low(), 30));
    }
    if (opcode == ISHR || opcode == LSHR || a.low() >= 0) {
      return corners((x, y) -> x.shiftRight(y.intValue()), count);
    }
    return count.low() == 0 ? between(min, max) : between(0, max >> (count.low() - 1));
  }

  /** The low bits are known as far as the mask clears them, or the value's stride fixes them. */
  private Range masked(Range value, Range mask) {
    long stride = 1;
    if (mask.isPoint() && mask.low() != 0) {
      long open = mask.low() & -Long.lowestOneBit(value.stride());
      if (open == 0) {
        return Range.of(value.low() & mask.low());
      }
      stride = Long.lowestOneBit(open | 1L << 30);
    }
    long high =
        Math.min(value.low() >= 0 ? value.high() : max, mask.low() >= 0 ? mask.high() : max);
    return between(
        value.low() >= 0 || mask.low() >= 0 ? 0 : min, high, value.low() & mask.low(), stride);
  }

  private Range union() {
    boolean isOr = opcode == IOR || opcode == LOR;
    long stride =
        isOr && ((a.isPoint() && a.low() % 2 != 0) || (b.isPoint() && b.low() % 2 != 0)) ? 2 : 1;
    if (a.low() < 0 || b.low() < 0) {
      return between(min, max, 1, stride);
    }
    long allOnes = Long.MAX_VALUE >> (Long.numberOfLeadingZeros(a.high() | b.high()) - 1);
    return between(isOr ? Math.max(a.low(), b.low()) : 0, allOnes, 1, stride);
  }

  /** Here the least and greatest long stand for the infinities, and both together also for NaN. */
  private Range reals() {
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
      return derived(min, max, 1, Range.Sort.REAL);
    }
    // Beyond 2^23 a float's rounding can leave the integers around the exact result.
    long from =
        (long) Math.floor(low < -0x1p23 || low > 0x1p23 ? low - Math.abs(low) * 0x1p-20 : low);
    long to =
        (long) Math.ceil(high < -0x1p23 || high > 0x1p23 ? high + Math.abs(high) * 0x1p-20 : high);
    return derived(from, to, 1, Range.Sort.REAL);
  }

  private long clamp(long bound) {
    return Math.max(min, Math.min(max, bound));
  }

  private static double toReal(long bound) {
    return bound == Long.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : bound == Long.MIN_VALUE ? Double.NEGATIVE_INFINITY : (double) bound;
  }
}
