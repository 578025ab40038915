package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Taint;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * An instruction that may produce endlessly many values, or a random draw, and how precisely its
 * values are kept. Once a counter is widened, each result is rounded out to the nearest thresholds,
 * which are the constants that the program compares it with.
 */
public final class Counter {
  /** The most steps that a replay spins to bring a counter to a value. */
  public static final int REPLAYABLE = 20_000_000;

  private static final int MAX_THRESHOLDS = 10;
  private static final long SMALL = 8;
  private static final long MOST_UNROLLED = 1100;

  public final Instruction instruction;

  /** The distinct values with which steps have ended. */
  public final Set<Long> values = new HashSet<>();

  public int sightings;

  /** Whether it adds or subtracts, rather than scales. */
  public boolean adds;

  private final Precision precision;
  private final NavigableSet<Long> thresholds = new TreeSet<>(List.of(0L, 1L));
  private boolean widened;
  private boolean sampled;
  private boolean unrolled;
  private boolean pinned;
  private boolean overflows = true;
  private long lastResult = Values.NONE;
  private long lastFedBack = Values.NONE;
  private boolean recurs;
  private long largestStep = 1;

  Counter(Instruction instruction, Precision precision) {
    this.instruction = instruction;
    this.precision = precision;
  }

  public void noteResult(long operand, long result) {
    // Once may be chance, as in 32 << 0.
    if (operand == lastResult) {
      recurs |= lastFedBack != Values.NONE && lastFedBack != operand;
      lastFedBack = operand;
    }
    lastResult = result;
  }

  /** Notes by how much it counts. An amount that grows with the count may be any. */
  public void noteStep(Range amount) {
    boolean isAny = amount.source() == instruction.id || amount.low() == Long.MIN_VALUE;
    long size = isAny ? Long.MAX_VALUE : Math.max(Math.abs(amount.low()), Math.abs(amount.high()));
    if (size > largestStep) {
      largestStep = size;
      precision.outdate();
    }
  }

  public long largestStep() {
    return largestStep;
  }

  /** Whether it works on its own results, unlike what is only derived from a count. */
  public boolean recurs() {
    return recurs;
  }

  public boolean isWidened() {
    return widened;
  }

  /** Whether a draw gives a few real numbers too, beside the unknown one. */
  public boolean isSampled() {
    return sampled;
  }

  /** Whether its exact value has turned out to matter. */
  public boolean isPinned() {
    return pinned;
  }

  public boolean overflows() {
    return overflows;
  }

  /** The least value of each cell but the first. */
  public NavigableSet<Long> thresholds() {
    return thresholds;
  }

  public void widen() {
    widened = !pinned;
    // Some came from comparisons with this counter, while it still ran through exact values.
    for (Counter counter : precision.counters()) {
      counter.thresholds.retainAll(List.of(0L, 1L));
    }
    precision.havoc.noteUse(Taint.COUNTER);
    precision.havoc.forgetRanges();
  }

  public void addThreshold(long least) {
    if (thresholds.size() < MAX_THRESHOLDS && thresholds.add(least)) {
      precision.havoc.forgetRanges();
    }
  }

  /** Returns false if it already is sampled, or if it is no draw. */
  public boolean sample() {
    boolean isNews = !sampled && !pinned && !widened;
    sampled |= isNews;
    if (isNews) {
      precision.outdate();
    }
    return isNews;
  }

  /** Makes it exact for small values, and up to its thresholds if they are near; false if it is. */
  public boolean unroll() {
    boolean isNews = widened && !unrolled;
    unrolled |= isNews;
    if (isNews) {
      precision.havoc.forgetRanges();
    }
    return isNews;
  }

  /**
   * The range out to the thresholds.
   *
   * @param confirming whether a hang is being confirmed, where small counts must be exact
   */
  public Range rounded(Range range, long max, boolean confirming) {
    Range wide = range.roundedOut(thresholds, max);
    if (!unrolled && !confirming) {
      return wide;
    }
    NavigableSet<Long> near = thresholds.subSet(-MOST_UNROLLED, true, MOST_UNROLLED, true);
    long least = unrolled ? Math.min(-SMALL, near.first()) : -SMALL;
    long most = unrolled ? Math.max(SMALL, near.last()) : SMALL;
    return Objects.requireNonNull(
        wide.within(
            range.low() < least ? Long.MIN_VALUE : Math.min(range.low(), most),
            range.high() > most ? Long.MAX_VALUE : Math.max(range.high(), least)));
  }

  /** Goes back to exact values for good; false if it already has. */
  public boolean pin() {
    if (pinned) {
      return false;
    }
    pinned = true;
    widened = false;
    precision.havoc.forgetRanges();
    return true;
  }

  public void assumeNoOverflow() {
    overflows = false;
    precision.assumptions.add("the counter at " + instruction.site() + " does not overflow");
    precision.outdate();
  }
}
