package dev.lockcheck.explorer.multiprocessor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A cache line under a write-invalidate protocol: many CPUs may read it, or one may write it. */
final class Line {
  /** The CPUs that wait, spinning or parked, for it to change. */
  final List<Core> watchers = new ArrayList<>();

  private final BitSet copies = new BitSet();
  private boolean modified;

  /** Until its first write a line is in every cache, so that no cold miss is counted. */
  private boolean everWritten;

  private long busyUntil;

  boolean hits(int cpu, boolean writes) {
    return !everWritten || (copies.get(cpu) && (modified || !writes));
  }

  /** Joins the line's queue of misses, and returns the time at which it arrives. */
  long request(long now) {
    busyUntil = Math.max(now, busyUntil) + Costs.MISS;
    return busyUntil;
  }

  void access(int cpu, boolean writes) {
    if (writes) {
      copies.clear();
      everWritten = true;
    }
    modified = writes || (modified && copies.get(cpu));
    copies.set(cpu);
  }
}
