package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.Instruction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * An instruction that may produce endlessly many values, and how precisely they are kept. Once it
 * is widened, only the cell of its value is kept: the range between two cuts, which are the
 * constants that the program compares it with.
 */
public final class Counter {
  /** The most steps that a replay spins to bring a counter to a value. */
  public static final int REPLAYABLE = 20_000_000;

  private static final int MAX_CUTS = 10;

  public final Instruction instruction;

  /** The distinct values with which steps have ended. */
  public final Set<Long> values = new HashSet<>();

  public int sightings;

  /** For each result seen since the cuts last changed, the cells that it touches. */
  public final Map<Long, long[]> cellsOf = new HashMap<>();

  /** Whether it adds or subtracts, rather than scales. */
  public boolean adds;

  private final Precision precision;
  private final NavigableSet<Long> cuts = new TreeSet<>();
  private boolean widened;
  private boolean pinned;
  private boolean overflows = true;

  Counter(Instruction instruction, Precision precision) {
    this.instruction = instruction;
    this.precision = precision;
  }

  public boolean isWidened() {
    return widened;
  }

  /** Whether its exact value has turned out to matter. */
  public boolean isPinned() {
    return pinned;
  }

  public boolean overflows() {
    return overflows;
  }

  /** The least value of each cell but the first. */
  public NavigableSet<Long> cuts() {
    return cuts;
  }

  public void widen() {
    widened = !pinned;
    // Some cuts came from comparisons with this counter, while it still ran through exact values.
    for (Counter counter : precision.counters()) {
      counter.cellsOf.clear();
      counter.cuts.clear();
      counter.cuts.add(0L);
      counter.cuts.add(1L);
    }
    precision.coarsening.noteCounter();
    precision.outdate();
  }

  public void cutAt(long least) {
    if (cuts.size() < MAX_CUTS && cuts.add(least)) {
      cellsOf.clear();
      precision.outdate();
    }
  }

  /** Goes back to exact values for good; false if it already has. */
  public boolean pin() {
    if (pinned) {
      return false;
    }
    pinned = true;
    widened = false;
    precision.outdate();
    return true;
  }

  public void assumeNoOverflow() {
    overflows = false;
    precision.assumptions.add("the counter at " + instruction.site() + " does not overflow");
    precision.outdate();
  }
}
