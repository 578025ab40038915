package dev.lockcheck.explorer.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A state's unknown numbers. States share it until a step changes one. */
public final class Variables {
  public static final Variables NONE = new Variables();

  /** By id; null where one has died. */
  final List<@Nullable Variable> byId = new ArrayList<>();

  final List<Symbol> symbols = new ArrayList<>();
  final TreeMap<Memo, Variable> memos = new TreeMap<>();

  /** Whether threads never stall, and all that is left of the run lies within the horizon. */
  boolean steady;

  /** Whether no time passes at all. */
  boolean still;

  public Variables copy() {
    Variables copy = new Variables();
    copy.byId.addAll(byId);
    copy.symbols.addAll(symbols);
    copy.memos.putAll(memos);
    copy.steady = steady;
    copy.still = still;
    return copy;
  }

  public boolean isEmpty() {
    return byId.isEmpty() && memos.isEmpty();
  }

  public boolean isSteady() {
    return steady;
  }

  public boolean isStill() {
    return still;
  }

  public void stopClocks() {
    still = true;
  }

  /** Sets both clocks to a known time, from which they run steadily. */
  public void steadyFrom(long nanos) {
    steady = true;
    for (Symbol.Kind unit : List.of(Symbol.Kind.NANOS, Symbol.Kind.MILLIS)) {
      long now = Horizon.reading(unit, nanos);
      remember(
          Memo.ofClock(unit),
          new Variable(Range.of(now), Affine.of(BigInteger.valueOf(now)), false, null));
    }
  }

  public Variable get(int id) {
    return Objects.requireNonNull(byId.get(id));
  }

  public void set(int id, Variable variable) {
    byId.set(id, variable);
  }

  /** Returns its id. */
  public int add(Variable variable) {
    int id = byId.indexOf(null);
    if (id < 0) {
      byId.add(variable);
      return byId.size() - 1;
    }
    byId.set(id, variable);
    return id;
  }

  public Affine newSymbol(Symbol.Kind kind, Interval bounds) {
    symbols.add(new Symbol(kind, bounds));
    return Affine.ofSymbol(symbols.size() - 1);
  }

  public @Nullable Variable recall(Memo memo) {
    return memos.get(memo);
  }

  public void remember(Memo memo, Variable variable) {
    memos.put(memo, variable);
  }

  public boolean hasMemosOf(int thread) {
    return !memos.isEmpty() && !memosOf(thread).isEmpty();
  }

  public void forgetMemosOf(int thread) {
    memosOf(thread).clear();
  }

  Map<Memo, Variable> memosOf(int thread) {
    return memos.subMap(new Memo(thread, Long.MIN_VALUE), new Memo(thread + 1, Long.MIN_VALUE));
  }

  /** What the form's value can be, by its symbols and by what is known of other variables. */
  public Interval bounds(Affine form) {
    // A quotient and its remainder bound each other only through the dividend.
    return numerator(form, hasRemainder(form) ? 2 : 1).over(form.divisor);
  }

  boolean hasRemainder(Affine form) {
    for (int symbol = 0; symbol < form.width(); symbol++) {
      if (form.factor(symbol) != 0 && isRemainder(symbol)) {
        return true;
      }
    }
    return false;
  }

  boolean isRemainder(int symbol) {
    return symbols.get(symbol).kind() == Symbol.Kind.REMAINDER;
  }

  /** The bounds of the numerator that follow from its symbols alone. */
  Interval box(Affine form) {
    Interval sum = Interval.of(form.constant);
    for (int symbol = 0; symbol < form.width(); symbol++) {
      if (form.factor(symbol) != 0) {
        sum = sum.plus(symbols.get(symbol).bounds().times(form.factor(symbol)));
      }
    }
    return sum;
  }

  private Interval numerator(Affine form, int depth) {
    Interval bounds = box(form);
    if (depth > 0 && !bounds.isPoint()) {
      for (Variable known : byId) {
        bounds = known == null ? bounds : tighten(bounds, form, known, depth);
      }
      for (Variable known : memos.values()) {
        bounds = tighten(bounds, form, known, depth);
      }
    }
    return bounds;
  }

  /** Writes the form as a multiple of a known variable, which cancels a symbol, and a rest. */
  private Interval tighten(Interval bounds, Affine form, Variable known, int depth) {
    Interval tighter = bounds;
    long tried = 0;
    for (int symbol = 0; symbol < form.width(); symbol++) {
      long own = form.factor(symbol);
      long theirs = known.form().factor(symbol);
      if (own != 0 && theirs != 0 && own * theirs != tried) {
        tried = own * theirs;
        Affine rest = form.combine(theirs, -own, known.form(), 1);
        if (rest != null) {
          Interval part = Interval.of(known.range()).times(known.form().divisor).times(own);
          tighter = tighter.meet(part.plus(numerator(rest, depth - 1)).over(theirs));
        }
      }
    }
    return tighter;
  }
}
