package dev.lockcheck.explorer.symbolic;

import java.util.NavigableSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The numbers from {@code low} to {@code high} in steps of {@code stride}. For a floating-point
 * value the bounds are the integers around it.
 *
 * @param source the id of the counter or random draw behind it; 0 if there is none
 */
public record Range(long low, long high, long stride, int source, Taint taint, Sort sort) {
  /** What the numbers stand for. */
  public enum Sort {
    INTEGER,
    /** The source's own value, so that comparisons with it teach the source its thresholds. */
    COUNT,
    REAL
  }

  public static Range of(long number) {
    return new Range(number, number, 1, 0, Taint.NONE, Sort.INTEGER);
  }

  /** Whether it is one integer. */
  public boolean isPoint() {
    return low == high && sort != Sort.REAL;
  }

  /** The greatest step between its numbers; 0, which everything divides, if there is only one. */
  public long modulus() {
    return low == high ? 0 : stride;
  }

  public boolean contains(long number) {
    return low <= number && number <= high && isCongruent(low, number, stride);
  }

  public boolean covers(Range other) {
    return contains(other.low)
        && other.high <= high
        && other.modulus() % stride == 0
        && other.taint.isWithin(taint);
  }

  /** Whether the two can be equal. */
  public boolean meets(Range other) {
    long common = gcd(modulus(), other.modulus());
    return low <= other.high
        && other.low <= high
        && (common == 0 || isCongruent(low, other.low, common));
  }

  /** The numbers from {@code from} to {@code to} that fit its stride; null if there are none. */
  public @Nullable Range spanning(long from, long to) {
    long residue = Math.floorMod(low, stride);
    long up = Math.floorMod(residue - Math.floorMod(from, stride), stride);
    long down = Math.floorMod(Math.floorMod(to, stride) - residue, stride);
    boolean isEmpty = from > to || from + up < from || to - down > to || from + up > to - down;
    return isEmpty ? null : new Range(from + up, to - down, stride, source, taint, sort);
  }

  public @Nullable Range within(long from, long to) {
    return from <= low && high <= to ? this : spanning(Math.max(low, from), Math.min(high, to));
  }

  /** It and all that lies out to the nearest thresholds, each of which begins a cell. */
  public Range roundedOut(NavigableSet<Long> thresholds, long max) {
    Long below = thresholds.floor(low);
    Long above = thresholds.higher(high);
    long from = Math.min(low, below == null ? ~max : Math.max(below, ~max));
    long to = Math.max(high, above == null ? max : Math.min(above - 1, max));
    return Objects.requireNonNull(spanning(from, to));
  }

  public Range join(Range other) {
    long apart = Math.max(low, other.low) - Math.min(low, other.low);
    long common = apart < 0 || sort == Sort.REAL ? 1 : gcd(gcd(modulus(), other.modulus()), apart);
    Range named = source != 0 || other.source == 0 ? this : other;
    return new Range(
        Math.min(low, other.low),
        Math.max(high, other.high),
        Math.max(common, 1),
        named.source,
        taint.or(other.taint),
        sort == Sort.REAL ? sort : named.sort);
  }

  /** Of two numbers that are not negative. */
  public static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }

  private static boolean isCongruent(long one, long other, long modulus) {
    return modulus == 1 || Math.floorMod(one, modulus) == Math.floorMod(other, modulus);
  }
}
