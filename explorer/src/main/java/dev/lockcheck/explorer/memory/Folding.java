package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;

/**
 * Keeps a retry loop's history short. A stretch of writes in which values repeat becomes a
 * <em>block</em>: its first write, and one more for each value. These stand for any number of such
 * writes in any order, so an access to one takes its thread no further than the block's start.
 *
 * <p>This only adds executions, since every clock is at most what it would have been: one that
 * ended inside the block falls back to its start, and a write releases only what all those that it
 * stands for did. No block takes in the latest write, or the end of a thread's clock or of a latest
 * write's, so a hand-over still orders all that it should.
 */
final class Folding {
  private static final int MOST_REPEATS = 6;

  private final Views views;
  private final State state;

  Folding(Views views, State state) {
    this.views = views;
    this.state = state;
  }

  /** How far an access at this index takes its thread. */
  static int startOfBlock(Step step, History history, int at) {
    int start = history.startOfBlock(at);
    if (history.writes[start].isFolded && history.field != null) {
      step.precision.of(history.field).deepen();
    }
    return start;
  }

  /** Whether one call has written the same value again, so that it may do so without end. */
  static boolean isRetryLoop(History history, boolean isOnlyPlain) {
    Write latest = history.latest();
    boolean unbroken = true;
    int repeats = 0;
    for (int at = history.last() - 1; at >= 0; at--) {
      Write write = history.writes[at];
      unbroken &= write.taken && write.value == latest.value;
      if (areAlike(write, latest) && write.call == latest.call) {
        // Exact rules drop most repeats of these two kinds.
        repeats += unbroken || isOnlyPlain ? 1 : MOST_REPEATS;
      }
    }
    return repeats >= MOST_REPEATS;
  }

  void fold(History history) {
    for (int end = history.last() - 1; end > 0; ) {
      int start = end;
      while (start > 0 && (history.writes[start].isFolded || !isAnchored(history, start))) {
        start--;
      }
      if (hasRepeat(history, start, end)) {
        foldStretch(history, start, end);
      }
      end = start - 1;
    }
  }

  /** Without a fence, those who saw it fall back to the one before, which orders less. */
  void foldFences(History fences) {
    for (int at = fences.last() - 1; at > 0; at--) {
      if (!isAnchored(fences, at)) {
        fences.remove(at);
      }
    }
  }

  private static boolean hasRepeat(History history, int start, int end) {
    for (int at = end; at > start + 1; at--) {
      if (firstTwin(history, start + 1, at) < at) {
        return true;
      }
    }
    return false;
  }

  /** The first write stays apart, since all who can read the block have it behind them. */
  private void foldStretch(History history, int start, int end) {
    long inside = history.upTo(end) & ~history.upTo(start);
    long beyond = history.writes[end + 1].bit;
    views.forEachView(view -> view.fallBack(inside, beyond));
    for (int at = end; at > start; at--) {
      Write write = history.writes[at];
      write.isFolded = true;
      write.isVolatile = false;
      int first = firstTwin(history, start + 1, at);
      if (first < at) {
        Write twin = history.writes[first];
        twin.meet(write);
        twin.taken &= write.taken;
        twin.value = joined(twin.value, write.value);
        history.remove(at);
      }
    }
    // No access is ordered by a write that stands for many.
    for (int at = start + 1; history.writes[at].isFolded; at++) {
      history.writes[at + 1].ordered |=
          history.writes[at + 1].isFolded
              ? 0
              : history.writes[at].ordered | history.writes[at].users;
      history.writes[at].ordered = 0;
      history.writes[at].users = 0;
    }
  }

  private long joined(long one, long other) {
    if (!Values.isUnknown(one)) {
      return one;
    }
    Numbers numbers = state.constants.numbers;
    return numbers.of(
        numbers.range(one, state.variables).join(numbers.range(other, state.variables)));
  }

  private static int firstTwin(History history, int from, int at) {
    int first = from;
    while (!areAlike(history.writes[first], history.writes[at])) {
      first++;
    }
    return first;
  }

  private static boolean areAlike(Write one, Write other) {
    return one.value == other.value
        || (Values.isUnknown(one.value) && Values.isUnknown(other.value));
  }

  /** Whether the clock of a thread, or of some location's latest write, ends at this write. */
  private boolean isAnchored(History history, int at) {
    long bit = history.writes[at].bit;
    long next = history.writes[at + 1].bit;
    for (History other : views.histories) {
      if (other != history && other.latest().endsAt(bit, next)) {
        return true;
      }
    }
    return views.isEndOfAThreadsClock(bit, next);
  }
}
