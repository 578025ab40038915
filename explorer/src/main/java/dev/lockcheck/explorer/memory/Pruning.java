package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Prospects;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.VmThread;

/** Drops the writes that cannot matter any more, which is what keeps the state space finite. */
final class Pruning {
  private final Views views;
  private final State state;
  private final Precision precision;

  Pruning(Views views, State state, Precision precision) {
    this.views = views;
    this.state = state;
    this.precision = precision;
  }

  void run() {
    views.plainBits = 0;
    for (History history : views.histories) {
      VmField field = history.field;
      if (field != null) {
        prune(history, precision.of(field));
      } else if (history.object == JavaMemory.FENCES) {
        dropUnseeable(history, oldestVisible(history, Prospects.ALL_FIELDS, false, false));
        for (int at = history.last() - 1; at > 0; at--) {
          if (!isMarked(history, at)) {
            history.remove(at);
          }
        }
        if (precision.folds()) {
          new Folding(views, state).foldFences(history);
        }
      }
    }
    views.sweep();
    views.histories.removeIf(history -> history.writes.length == 1 && history.latest().isEmpty());
  }

  private void prune(History history, Precision.Usage usage) {
    boolean plain = usage.isLoadedPlainly() && views instanceof JavaMemory;
    dropUnseeable(history, oldestVisible(history, usage.bit(), plain, !usage.isAccessedWeakly()));
    if (!isAnyoneToAccess(usage.bit())) {
      history.writes[0] = new Write(history.latest().value);
    }
    dropRepeats(history, usage);
    if (usage.repeats() && precision.folds()) {
      new Folding(views, state).fold(history);
    } else if (Folding.isRetryLoop(history, usage.isOnlyPlain())) {
      usage.noteRepeats();
    }
    while (history.writes.length > usage.depth()) {
      history.droppedGap |= !history.writes[0].taken;
      history.remove(0);
    }
    views.plainBits |= plain ? history.bits() : 0;
  }

  private void dropRepeats(History history, Precision.Usage usage) {
    for (int at = history.last() - 1; at > 0; at--) {
      if (!history.isInBlock(at)
          && (repeatsItsPredecessor(history, at)
              || (usage.isOnlyPlain() && isRepeatedLater(history, at)))) {
        history.remove(at);
      }
    }
  }

  private int oldestVisible(History history, long field, boolean plain, boolean onlyVolatile) {
    int oldest = history.last();
    boolean totalOrder = !precision.has(Precision.Feature.PARTIAL_ORDER);
    if (onlyVolatile && totalOrder) {
      return oldest;
    }
    for (VmThread thread : state.threads) {
      if (!mayAccess(thread, field)) {
        continue;
      }
      View view = views.of(thread.number).current();
      int at = history.position(plain ? view.known : view.seen | (onlyVolatile ? view.after : 0));
      if (thread.updatesObject == history.object
          && thread.updatesSlot == history.slot
          && history.field != null
          && views instanceof JavaMemory
          && precision.uses(Reduction.LOOKAHEAD)) {
        int read = history.position(view.seen);
        while (read < 0 ? !history.droppedGap : history.writes[read].taken) {
          read++;
        }
        // A write that releases nothing must stay unseen, for its racing reader to be noticed.
        at =
            read >= 0 && (!totalOrder || history.writes[read].releases()) ? Math.max(read, at) : at;
      }
      oldest = Math.min(oldest, at);
    }
    return oldest < 0 ? oldest : history.startOfBlock(oldest);
  }

  private boolean isAnyoneToAccess(long field) {
    for (VmThread thread : state.threads) {
      if (mayAccess(thread, field)) {
        return true;
      }
    }
    return false;
  }

  /** A thread that awaits the others will see everything before it looks again. */
  private static boolean mayAccess(VmThread thread, long field) {
    return thread.wait != VmThread.Wait.FOR_OTHERS
        && (thread.place == null || thread.place.mayAccess(field));
  }

  private static void dropUnseeable(History history, int oldest) {
    for (int i = 0; i < oldest; i++) {
      history.remove(0);
    }
    if (oldest >= 0 && !history.writes[0].isFolded) {
      history.writes[0].bit = 0;
      history.writes[0].isVolatile = false;
      history.droppedGap = false;
    }
  }

  /** An update that changed nothing: whoever could read it can read the write before it. */
  private boolean repeatsItsPredecessor(History history, int at) {
    Write write = history.writes[at];
    Write before = history.writes[at - 1];
    return write.value == before.value
        && before.taken
        && write.taken
        && (!write.isVolatile || history.writes[at + 1].isVolatile)
        && !isMarked(history, at);
  }

  /** A plain load that could read this write can as well read a later one of the same value. */
  private boolean isRepeatedLater(History history, int at) {
    for (int later = at + 1; later < history.writes.length; later++) {
      if (history.writes[later].value == history.writes[at].value) {
        return !isMarked(history, at);
      }
    }
    return false;
  }

  /** Whether some clock ends at this write. Those of its own successors are overtaken anyway. */
  private boolean isMarked(History history, int at) {
    long bit = history.writes[at].bit;
    long next = history.writes[at + 1].bit;
    if (views.isEndOfAThreadsClock(bit, next)) {
      return true;
    }
    for (History other : views.histories) {
      for (int i = 0; i < (other == history ? at : other.writes.length); i++) {
        if (other.writes[i].endsAt(bit, next)) {
          return true;
        }
      }
    }
    return false;
  }
}
