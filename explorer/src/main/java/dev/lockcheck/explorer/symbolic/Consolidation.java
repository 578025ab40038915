package dev.lockcheck.explorer.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;

/**
 * Brings the live variables into one of finitely many forms, between steps. Symbols that every
 * variable uses alike become one, as in the order reduction of zonotopes (Girard, HSCC 2005), and
 * the bounds of such a sum are rounded outwards. Both only add to the values that are possible.
 */
public final class Consolidation {
  private static final long[] STEADY_ROUNDING = {10_000_000, 100_000_000};

  private final Variables old;
  private final List<Variable> live = new ArrayList<>();
  private final List<Memo> memos = new ArrayList<>();
  private final Map<Column, Symbol> merged = new TreeMap<>();

  /** A symbol's factor in each live variable. */
  @SuppressWarnings("ArrayRecordComponent") // Only ever compared by compareTo.
  private record Column(long[] factors, Symbol.Kind family) implements Comparable<Column> {
    @Override
    public int compareTo(Column other) {
      return family != other.family
          ? family.compareTo(other.family)
          : Arrays.compare(factors, other.factors);
    }
  }

  private Consolidation(Variables old) {
    this.old = old;
  }

  /**
   * Returns what is left, and describes it in words that do not depend on any numbering.
   *
   * @param ids the live variables, in canonical order
   * @param threads the numbers of the threads, likewise
   */
  public static Variables of(Variables old, int[] ids, int[] threads, LongConsumer description) {
    Consolidation work = new Consolidation(old);
    for (int id : ids) {
      work.live.add(old.get(id));
    }
    for (int i = -1; i < threads.length; i++) {
      work.keepUsefulMemos(i < 0 ? Memo.NOBODY : threads[i], ids.length, i, description);
    }
    work.mergeSymbols();
    return work.result(ids, description);
  }

  /** One that is related to none of the program's variables can tell nothing about them. */
  private void keepUsefulMemos(int thread, int programs, int position, LongConsumer description) {
    old.memosOf(thread)
        .forEach(
            (memo, variable) -> {
              boolean isUseful = thread == Memo.NOBODY && old.steady;
              for (int i = 0; !isUseful && i < live.size(); i++) {
                boolean counts =
                    i < programs
                        || (thread != Memo.NOBODY
                            && memos.get(i - programs).thread() == Memo.NOBODY);
                isUseful = counts && variable.form().sharesSymbolWith(live.get(i).form());
              }
              if (isUseful) {
                live.add(variable);
                memos.add(memo);
                description.accept(position);
                description.accept(memo.key());
              }
            });
  }

  private void mergeSymbols() {
    for (int i = 0; i < live.size(); i++) {
      Variable variable = live.get(i);
      if (isOnItsOwn(i)) {
        live.set(i, new Variable(variable.range(), Affine.of(BigInteger.ZERO), true, null));
        merge(only(i), new Symbol(Symbol.Kind.OTHER, Interval.of(variable.range())));
      } else if (variable.form().constant.signum() != 0) {
        merge(only(i), new Symbol(Symbol.Kind.OTHER, Interval.of(variable.form().constant)));
      }
    }
    for (int symbol = 0; symbol < old.symbols.size(); symbol++) {
      long[] factors = new long[live.size()];
      int sign = 0;
      for (int i = 0; i < factors.length; i++) {
        factors[i] = live.get(i).form().factor(symbol);
        sign = sign == 0 ? Long.signum(factors[i]) : sign;
      }
      Symbol part = old.symbols.get(symbol);
      if (sign < 0 && !part.kind().isDelay()) {
        Arrays.setAll(factors, i -> -factors[i]);
        part = new Symbol(part.kind(), part.bounds().times(-1));
      }
      if (sign != 0) {
        merge(factors, part);
      }
    }
  }

  /** Its range then says all that there is to say, unless the form knows the very number. */
  private boolean isOnItsOwn(int index) {
    Affine form = live.get(index).form();
    for (int i = 0; i < live.size(); i++) {
      if (i != index && form.sharesSymbolWith(live.get(i).form())) {
        return false;
      }
    }
    return !old.box(form).isPoint() && !(old.steady && index >= live.size() - memos.size());
  }

  private long[] only(int index) {
    long[] factors = new long[live.size()];
    factors[index] = 1;
    return factors;
  }

  private void merge(long[] factors, Symbol part) {
    merged.merge(new Column(factors, part.kind()), part, this::sum);
  }

  private Symbol sum(Symbol one, Symbol other) {
    Interval a = one.bounds();
    Interval b = other.bounds();
    BigInteger low = a.low().add(b.low());
    BigInteger high = a.high().add(b.high());
    if (a.low().signum() != 0 && b.low().signum() != 0) {
      low =
          low.signum() < 0
              ? Interval.INFINITY.negate()
              : one.kind().isDelay() ? a.low().max(b.low()) : BigInteger.valueOf(low.signum());
    }
    if (a.high().signum() != 0 && b.high().signum() != 0) {
      high =
          one.kind().isDelay()
              ? longestDelay(high, one.kind())
              : high.signum() > 0 ? Interval.INFINITY : BigInteger.valueOf(high.signum());
    }
    return new Symbol(one.kind(), new Interval(low, high.max(low)));
  }

  /** Delays are separate stretches of one run, so together they are no longer than it. */
  private BigInteger longestDelay(BigInteger sum, Symbol.Kind unit) {
    for (int i = 0; old.steady && i < STEADY_ROUNDING.length; i++) {
      BigInteger bound = BigInteger.valueOf(STEADY_ROUNDING[i] / unit.nanos);
      if (sum.compareTo(bound) <= 0) {
        return bound;
      }
    }
    return BigInteger.valueOf(((old.steady ? Horizon.WAIT : Horizon.LIFETIME) - 1) / unit.nanos);
  }

  @SuppressWarnings("EnumOrdinal") // Only hashed.
  private Variables result(int[] ids, LongConsumer description) {
    Variables result = new Variables();
    result.steady = old.steady;
    result.still = old.still;
    long[][] factors = new long[live.size()][merged.size()];
    merged.forEach(
        (column, symbol) -> {
          for (int i = 0; i < factors.length; i++) {
            factors[i][result.symbols.size()] = column.factors[i];
            description.accept(column.factors[i]);
          }
          // Remainders that have piled up are no small error any more.
          boolean isPile =
              symbol.kind() == Symbol.Kind.REMAINDER
                  && (symbol.bounds().high().bitLength() > Long.SIZE
                      || symbol.bounds().low().bitLength() > Long.SIZE);
          Symbol kept = isPile ? new Symbol(Symbol.Kind.OTHER, symbol.bounds()) : symbol;
          result.symbols.add(kept);
          description.accept(kept.kind().ordinal());
          describe(kept.bounds().low(), description);
          describe(kept.bounds().high(), description);
        });
    for (int i = 0; i < live.size(); i++) {
      Range range = live.get(i).range();
      long divisor = live.get(i).form().divisor;
      Variable variable =
          new Variable(range, new Affine(factors[i], BigInteger.ZERO, divisor), true, null);
      if (i >= ids.length) {
        result.memos.put(memos.get(i - ids.length), variable);
      } else {
        result.byId.addAll(Collections.nCopies(Math.max(0, ids[i] + 1 - result.byId.size()), null));
        result.byId.set(ids[i], variable);
      }
      description.accept(range.low());
      description.accept(range.high());
      description.accept(range.stride());
      description.accept(divisor);
    }
    description.accept((long) live.size() << 32 | merged.size());
    return result;
  }

  private static void describe(BigInteger bound, LongConsumer description) {
    description.accept(bound.bitLength());
    for (int shift = 0; shift <= bound.bitLength(); shift += Long.SIZE) {
      description.accept(bound.shiftRight(shift).longValue());
    }
  }
}
