package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.code.Instruction;
import java.util.Arrays;

/**
 * The two reductions that add executions: blurred counters and folded retries. A search with them
 * can show that nothing is there, but not that something is.
 */
public final class Coarsening {
  private final Precision precision;
  private boolean ended;
  private boolean hasCounters;
  private boolean hasRetries;
  private long[] blurredLocals = {};

  Coarsening(Precision precision) {
    this.precision = precision;
  }

  /** Whether there are widened counters, and they keep nothing at all of their values. */
  public boolean blurs() {
    return hasCounters && !ended;
  }

  /** Whether there are retry loops, and their equal writes are folded into one. */
  public boolean folds() {
    return hasRetries
        && !ended
        && precision.keepsViews()
        && precision.has(Precision.Feature.PARTIAL_ORDER);
  }

  /** Ends both for good. Returns whether this pass used one, which outdates it. */
  public boolean end() {
    boolean used = blurs() || folds();
    ended = true;
    if (used) {
      precision.outdate();
    }
    return used;
  }

  /**
   * Blurs each local that has ever been blurred at the same place, so that the first turn of a loop
   * is no different from the others.
   */
  public void blurLocals(VmThread thread) {
    for (int depth = 0; blurs() && depth < thread.frames.length; depth++) {
      Instruction frame = thread.frames[depth];
      if (frame.id >= blurredLocals.length) {
        blurredLocals = Arrays.copyOf(blurredLocals, 2 * frame.id + 1);
      }
      for (int local = Math.min(frame.method.code().locals, Long.SIZE) - 1; local >= 0; local--) {
        int slot = thread.bases[depth] + local;
        if ((blurredLocals[frame.id] & 1L << local) != 0) {
          thread.slots[slot] = Values.BLUR;
        } else if (thread.slots[slot] == Values.BLUR) {
          blurredLocals[frame.id] |= 1L << local;
          precision.outdate();
        }
      }
    }
  }

  void noteCounter() {
    hasCounters = precision.uses(Reduction.BLURRED_COUNTERS);
  }

  void noteRetries() {
    hasRetries = precision.uses(Reduction.FOLDED_RETRIES);
  }
}
