package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.symbolic.Horizon;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Taint;
import dev.lockcheck.explorer.symbolic.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Forgets all but the range of the counters, times and random numbers that are not tracked. Each
 * field, and each slot at each place in the code, has one range for all the values that it has ever
 * held, so that the first turn of a loop is no different from the others.
 */
public final class Havoc {
  /** A range grows exactly this often, and from then on to thresholds. */
  private static final int EXACT_GROWTH = 2;

  private static final NavigableSet<Long> THRESHOLDS =
      new TreeSet<>(
          List.of(
              (long) Integer.MIN_VALUE,
              0L,
              1L,
              1_000_000L,
              Horizon.WAIT / 1_000_000,
              Integer.MAX_VALUE + 1L,
              Horizon.WAIT));

  private final Precision precision;
  private Taint used = Taint.NONE;
  private Taint tracked = Taint.NONE;

  /** By place or field, and then by slot. */
  private final Map<Long, List<@Nullable Hull>> hulls = new HashMap<>();

  private boolean hullsAreStale;

  private record Hull(Range range, long value, int growths) {}

  Havoc(Precision precision) {
    this.precision = precision;
  }

  public void noteUse(Taint taint) {
    used = used.or(taint);
  }

  /** Whether there has been any unknown number at all. */
  public boolean hasUnknowns() {
    return !used.equals(Taint.NONE);
  }

  /** Whether such a value keeps its identity and its relations from one step to the next. */
  public boolean tracks(Taint taint) {
    return taint.isWithin(tracked) || !precision.uses(Reduction.HAVOC);
  }

  /** Tracks such values for good. Returns whether that is news, which outdates the pass. */
  public boolean track(Taint taint) {
    boolean isNews = !tracks(taint);
    tracked = tracked.or(taint);
    if (isNews) {
      forgetRanges();
    }
    return isNews;
  }

  public boolean tracksAll() {
    return tracks(used);
  }

  /** Tracks the clocks or, if it does already, all the rest. False if nothing was left. */
  public boolean trackMore() {
    return (used.clock() && track(Taint.CLOCK)) || track(used);
  }

  /** Takes effect with the next pass, since this one's states still hold the old ranges. */
  void forgetRanges() {
    hullsAreStale = true;
    precision.outdate();
  }

  void restart() {
    if (hullsAreStale) {
      hulls.clear();
    }
    hullsAreStale = false;
  }

  /** What a field holds in place of this value. */
  public long inField(VmField field, long value, Numbers numbers, Variables variables) {
    return isForgotten(value, numbers, variables)
        ? hold(field.id, 0, value, numbers, variables)
        : value;
  }

  /** Havocs the frames of a thread whose step is over. */
  public void inFrames(VmThread thread, Numbers numbers, Variables variables) {
    long caller = 0;
    for (int depth = 0; !tracks(used) && depth < thread.frames.length; depth++) {
      // The JDK's code serves many callers, whose numbers must not mix.
      Instruction frame = thread.frames[depth];
      caller = frame.origin() == Origin.USER ? frame.id : caller;
      long place = caller << Integer.SIZE | frame.id;
      List<@Nullable Hull> known = hulls.getOrDefault(place, List.of());
      int base = thread.bases[depth];
      int end = depth + 1 < thread.frames.length ? thread.bases[depth + 1] : thread.slots.length;
      for (int slot = base; slot < end; slot++) {
        long value = thread.slots[slot];
        Hull hull = at(known, slot - base);
        if (Values.isUnknown(value)
            ? isForgotten(value, numbers, variables)
            : hull != null && hull.range.sort() != Range.Sort.REAL) {
          thread.slots[slot] = hold(place, slot - base, value, numbers, variables);
        }
      }
    }
  }

  private boolean isForgotten(long value, Numbers numbers, Variables variables) {
    return Values.isUnknown(value) && !tracks(numbers.range(value, variables).taint());
  }

  private long hold(long place, int slot, long value, Numbers numbers, Variables variables) {
    Range range = numbers.range(value, variables);
    List<@Nullable Hull> slots = hulls.computeIfAbsent(place, key -> new ArrayList<>());
    Hull hull = at(slots, slot);
    if (hull == null || !hull.range.covers(range)) {
      Range grown = hull == null ? range : grow(hull, range);
      hull = new Hull(grown, numbers.of(grown), hull == null ? 0 : hull.growths + 1);
      while (slots.size() <= slot) {
        slots.add(null);
      }
      slots.set(slot, hull);
      precision.outdate();
    }
    return hull.value;
  }

  private Range grow(Hull hull, Range range) {
    Range joined = hull.range.join(range);
    Counter counter = joined.sort() == Range.Sort.COUNT ? precision.source(joined.source()) : null;
    boolean isBounded =
        counter != null && hull.growths < EXACT_GROWTH + counter.thresholds().size();
    return hull.growths < EXACT_GROWTH || isBounded
        ? joined
        : joined.roundedOut(THRESHOLDS, Long.MAX_VALUE);
  }

  private static @Nullable Hull at(List<@Nullable Hull> slots, int slot) {
    return slot < slots.size() ? slots.get(slot) : null;
  }
}
