package dev.lockcheck.explorer.symbolic;

import java.math.BigInteger;

/** Bounds on a mathematical integer, which nothing makes wrap. */
public record Interval(BigInteger low, BigInteger high) {
  /** Stands for no bound. No run adds up this much. */
  static final BigInteger INFINITY = BigInteger.ONE.shiftLeft(200);

  public static Interval of(long low, long high) {
    return new Interval(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  public static Interval of(Range range) {
    return of(range.low(), range.high());
  }

  public static Interval of(BigInteger point) {
    return new Interval(point, point);
  }

  public Interval plus(Interval other) {
    return new Interval(low.add(other.low), high.add(other.high));
  }

  public Interval times(long factor) {
    if (factor == 1) {
      return this;
    }
    BigInteger one = low.multiply(BigInteger.valueOf(factor));
    BigInteger other = high.multiply(BigInteger.valueOf(factor));
    return factor < 0 ? new Interval(other, one) : new Interval(one, other);
  }

  /** The integers that give a number in here when they are multiplied by {@code factor}. */
  public Interval over(long factor) {
    if (factor < 0) {
      return times(-1).over(-factor);
    }
    return factor == 1
        ? this
        : new Interval(floor(low.negate(), factor).negate(), floor(high, factor));
  }

  public Interval meet(Interval other) {
    return new Interval(low.max(other.low), high.min(other.high));
  }

  public boolean isEmpty() {
    return low.compareTo(high) > 0;
  }

  public boolean isPoint() {
    return low.equals(high);
  }

  public long clampedLow() {
    return clamp(low);
  }

  public long clampedHigh() {
    return clamp(high);
  }

  private static long clamp(BigInteger bound) {
    return bound.bitLength() < Long.SIZE
        ? bound.longValue()
        : bound.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  private static BigInteger floor(BigInteger dividend, long divisor) {
    BigInteger by = BigInteger.valueOf(divisor);
    return dividend.subtract(dividend.mod(by)).divide(by);
  }
}
