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
        prune(history, field, precision.of(field));
      } else if (history.object == JavaMemory.FENCES) {
        dropUnseeable(history, oldestVisible(history, Prospects.ALL_FIELDS, false, false));
        for (int at = history.last() - 1; at > 0; at--) {
          if (!isMarked(history, at)) {
            history.remove(at);
          }
        }
      }
    }
    views.sweep();
    views.histories.removeIf(history -> history.writes.length == 1 && history.latest().isEmpty());
  }

  private void prune(History history, VmField field, Precision.Usage usage) {
    boolean plain = usage.isLoadedPlainly() && views instanceof JavaMemory;
    dropUnseeable(history, oldestVisible(history, usage.bit(), plain, !usage.isAccessedWeakly()));
    if (!isAnyoneToAccess(usage.bit())) {
      history.writes[0] = new Write(history.latest().value);
    }
    if (usage.repeats() && precision.coarsening.folds()) {
      Folding.fold(views, history);
    } else {
      dropRepeats(history, field, usage);
    }
    while (history.writes.length > usage.depth()) {
      history.droppedGap |= !history.writes[0].taken;
      history.remove(0);
    }
    views.plainBits |= plain ? history.bits() : 0;
  }

  private void dropRepeats(History history, VmField field, Precision.Usage usage) {
    for (int at = history.last() - 1; at > 0; at--) {
      if (repeatsItsPredecessor(history, at)
          || (usage.isOnlyPlain() && isRepeatedLater(history, at))) {
        history.remove(at);
      } else if (usage.repeats() && repeatsAnEarlierWrite(history, at)) {
        history.remove(at);
        precision.passAssumptions.add(
            "where a retry loop writes the same values to "
                + field
                + " again, a stale load sees each once");
      }
    }
    if (!usage.repeats()
        && !precision.keepsRepeats
        && !usage.isOnlyPlain()
        && isRetryLoop(history)) {
      usage.noteRepeats();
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
    return oldest;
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
    if (oldest >= 0) {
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

  /** Whether an earlier write offers all that this one does, to all who could read this one. */
  private boolean repeatsAnEarlierWrite(History history, int at) {
    Write write = history.writes[at];
    for (int earlier = at - 1; earlier >= 0 && !isMarked(history, earlier + 1); earlier--) {
      Write twin = history.writes[earlier];
      if (twin.value == write.value
          && (write.taken || !twin.taken)
          && (twin.seen & ~write.seen) == 0
          && (!write.isVolatile || hasLaterVolatile(history, at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLaterVolatile(History history, int at) {
    for (int later = at + 1; later < history.writes.length; later++) {
      if (history.writes[later].isVolatile) {
        return true;
      }
    }
    return false;
  }

  /** Whether one call has written the same value twice, so that it may do so without end. */
  private static boolean isRetryLoop(History history) {
    Write latest = history.latest();
    boolean unbroken = true;
    for (int at = history.last() - 1; at >= 0; at--) {
      Write write = history.writes[at];
      unbroken &= write.taken && write.value == latest.value;
      if (!unbroken && write.value == latest.value && write.call == latest.call) {
        return true;
      }
    }
    return false;
  }

  /** Whether some clock ends at this write. Those of its own successors are overtaken anyway. */
  private boolean isMarked(History history, int at) {
    long bit = history.writes[at].bit;
    long next = history.writes[at + 1].bit;
    for (ThreadViews own : views.threads) {
      if (own != null
          && (own.current().endsAt(bit, next)
              || own.onAcquireFence().endsAt(bit, next)
              || own.atReleaseFence().endsAt(bit, next))) {
        return true;
      }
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
