package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.symbolic.Horizon;
import java.util.ArrayList;
import java.util.List;

/** The times that a replay lets pass before a reading of the clock, one after the other. */
public final class Delays {
  /** No replay tries more delays, or more random numbers, at one step. */
  public static final int MOST = 24;

  private static final long MILLI = 1_000_000;

  private final List<Long> nanos =
      new ArrayList<>(List.of(1L, 1L << 42, 5 * MILLI, 50_000L, 300 * MILLI, 1000 * MILLI, 0L));

  public int count() {
    return nanos.size();
  }

  public long pick(int index) {
    return nanos.get(index % nanos.size());
  }

  /** Adds the delays that end at and just before a span, in nanoseconds or in milliseconds. */
  public void noteSpan(long span) {
    long inMillis = span < Horizon.WAIT / MILLI ? span * MILLI : span;
    for (long delay : List.of(span, span > MILLI ? span - MILLI / 2 : span / 2, inMillis)) {
      if (nanos.size() < MOST && !nanos.contains(delay)) {
        nanos.add(delay);
      }
    }
  }
}
