package dev.lockcheck.explorer.symbolic;

import java.math.BigInteger;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A constant plus multiples of symbols, all over a positive divisor. Arithmetic gives null where
 * the factors grow too large, and the result is then related to nothing.
 */
public final class Affine {
  private static final long LARGEST_FACTOR = 1L << 40;

  /** By the symbol's index in {@link Variables}. */
  private final long[] factors;

  final BigInteger constant;
  final long divisor;

  Affine(long[] factors, BigInteger constant, long divisor) {
    this.factors = factors;
    this.constant = constant;
    this.divisor = divisor;
  }

  public static Affine of(BigInteger constant) {
    return new Affine(new long[0], constant, 1);
  }

  static Affine ofSymbol(int symbol) {
    long[] factors = new long[symbol + 1];
    factors[symbol] = 1;
    return new Affine(factors, BigInteger.ZERO, 1);
  }

  /** No symbol from this index on has a factor. */
  int width() {
    return factors.length;
  }

  long factor(int symbol) {
    return symbol < factors.length ? factors[symbol] : 0;
  }

  public Affine plus(BigInteger amount) {
    return new Affine(factors, constant.add(amount.multiply(BigInteger.valueOf(divisor))), divisor);
  }

  /** This plus {@code multiple} times the other. */
  public @Nullable Affine plus(long multiple, Affine other) {
    long common = Range.gcd(divisor, other.divisor);
    return combine(
        other.divisor / common,
        product(multiple, divisor / common),
        other,
        product(divisor / common, other.divisor));
  }

  public @Nullable Affine times(long multiple) {
    long common = multiple == Long.MIN_VALUE ? 1 : Range.gcd(Math.abs(multiple), divisor);
    return combine(multiple / common, 0, this, divisor / common);
  }

  /** Only for a form whose value {@code by} divides. */
  public @Nullable Affine over(long by) {
    return combine(1, 0, this, product(divisor, by));
  }

  /** The sum of multiples of the two numerators, over a new divisor. */
  @Nullable Affine combine(long own, long others, Affine other, long newDivisor) {
    long[] sum = new long[Math.max(width(), other.width())];
    boolean fits = isModest(own) && isModest(others) && isModest(newDivisor);
    for (int symbol = 0; fits && symbol < sum.length; symbol++) {
      long one = product(own, factor(symbol));
      long two = product(others, other.factor(symbol));
      sum[symbol] = one + two;
      fits = isModest(one) && isModest(two);
    }
    BigInteger total =
        constant
            .multiply(BigInteger.valueOf(own))
            .add(other.constant.multiply(BigInteger.valueOf(others)));
    return fits ? new Affine(sum, total, newDivisor) : null;
  }

  /** Whether adding the other with this sign would raise the factor of a symbol that both have. */
  public boolean isReinforcedBy(int sign, Affine other) {
    for (int symbol = 0; symbol < width(); symbol++) {
      if (Long.signum(factor(symbol)) * Long.signum(other.factor(symbol)) * sign > 0) {
        return true;
      }
    }
    return false;
  }

  boolean sharesSymbolWith(Affine other) {
    return isReinforcedBy(1, other) || isReinforcedBy(-1, other);
  }

  Affine without(IntPredicate dropped) {
    long[] kept = factors.clone();
    for (int symbol = 0; symbol < kept.length; symbol++) {
      kept[symbol] = dropped.test(symbol) ? 0 : kept[symbol];
    }
    return new Affine(kept, constant, divisor);
  }

  /** Saturates, to a number that is not modest. */
  private static long product(long one, long other) {
    long product = one * other;
    return Math.multiplyHigh(one, other) == product >> 63 ? product : Long.MAX_VALUE;
  }

  private static boolean isModest(long factor) {
    return -LARGEST_FACTOR <= factor && factor <= LARGEST_FACTOR;
  }
}
