package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Step;

/** Chooses the write that an access reads or follows, and notes whether Java promises that one. */
final class Candidates {
  private Candidates() {}

  static int chooseForLoad(Views views, Step step, Access access, History history) {
    int oldest = oldest(views, step, access, history, true);
    long visible = -1L >>> (Long.SIZE - 1 - (history.last() - oldest));
    if (step.precision.of(access.field()).isOnlyPlain()) {
      visible = firstOfEachValue(history, oldest);
    }
    // Java promises a plain load only what happens-before it, since the JIT may hoist it. Folding
    // loses track of what that is, so any of the visible writes may be the one.
    boolean adverse = access.order() == Order.PLAIN && step.precision.folds();
    int options = Long.bitCount(visible);
    int skipped = adverse ? step.chooseAdversely(options) : step.choose(options);
    int at = oldest + nthHighest(visible, skipped);
    step.guaranteed &= adverse || at == (access.order() == Order.PLAIN ? oldest : history.last());
    return at;
  }

  /** A compare-and-set that fails is only a load, so it may read a write that is taken. */
  static int chooseForComparison(Views views, Step step, Access access, History history) {
    int skipped = step.choose(history.writes.length - oldest(views, step, access, history, true));
    step.guaranteed &= skipped == 0;
    return history.last() - skipped;
  }

  /** The oldest write that this access may read or follow. */
  static int oldest(Views views, Step step, Access access, History history, boolean mayOnlyRead) {
    View view = views.of(step.thread.number).current();
    long clock = mayOnlyRead && access.order() == Order.PLAIN ? view.known : view.seen;
    int oldest =
        history.position(clock | VolatileOrder.before(views, view, access.order().isVolatile));
    if (access.order().isVolatile && !step.precision.has(Precision.Feature.PARTIAL_ORDER)) {
      oldest = Math.max(oldest, history.lastVolatile());
    }
    if (oldest < 0 && (mayOnlyRead || history.droppedGap)) {
      step.precision.of(access.field()).deepen();
    }
    return Math.max(oldest, 0);
  }

  /** A bit, counted from {@code oldest}, for the oldest visible write of each value. */
  private static long firstOfEachValue(History history, int oldest) {
    long candidates = 0;
    for (int at = oldest; at <= history.last(); at++) {
      int first = oldest;
      while (history.writes[first].value != history.writes[at].value) {
        first++;
      }
      candidates |= 1L << (first - oldest);
    }
    return candidates;
  }

  /** The index of the highest bit that is set, after passing over {@code skipped} of them. */
  private static int nthHighest(long bits, int skipped) {
    long rest = bits;
    for (int i = 0; i < skipped; i++) {
      rest ^= Long.highestOneBit(rest);
    }
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
  }

  /** Chooses the write that a store or an update follows. */
  static int chooseGap(Views views, Step step, Access access, History history) {
    int gaps = 0;
    for (int at = oldest(views, step, access, history, false); at <= history.last(); at++) {
      gaps += history.writes[at].taken ? 0 : 1;
    }
    int at = history.last();
    for (int skip = step.choose(gaps); skip > 0; skip -= history.writes[at].taken ? 0 : 1) {
      at--;
    }
    step.guaranteed &= at == history.last();
    return at;
  }
}
