package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.state.Fingerprint;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import java.util.ArrayList;
import java.util.List;

/** Fingerprints views, with their bits renumbered in the order in which the heap is walked. */
final class Renumbering {
  private final Views views;
  private final List<History> reached;
  private final byte[] numbers = new byte[64];
  private long objectFilter;
  private int numbered;

  Renumbering(Views views) {
    this.views = views;
    this.reached = new ArrayList<>(views.histories.size());
    for (History history : views.histories) {
      objectFilter |= 1L << Values.payload(history.object);
    }
  }

  void describeObject(long object, Fingerprint into) {
    if ((objectFilter & 1L << Values.payload(object)) == 0) {
      return;
    }
    for (History history : views.histories) {
      if (history.object == object) {
        // The top bit tells this from the header of the next object.
        into.add(
            Long.MIN_VALUE
                | (history.slot + 2L) << 16
                | history.writes.length << 1
                | (history.droppedGap ? 1 : 0));
        reached.add(history);
        for (Write write : history.writes) {
          into.add((write.isVolatile ? 4 : 0) | (write.taken ? 2 : 0) | (write.bit != 0 ? 1 : 0));
          into.addValue(write.value);
          if (write.bit != 0) {
            numbers[Long.numberOfTrailingZeros(write.bit)] = (byte) numbered++;
          }
        }
      }
    }
  }

  void describeViews(VmThread[] order, Fingerprint into) {
    describeObject(JavaMemory.FENCES, into);
    if (reached.size() < views.histories.size()) {
      views.histories.retainAll(reached);
      views.sweep();
    }
    for (VmThread thread : order) {
      ThreadViews own = views.of(thread.number);
      describe(own.current(), into);
      describe(own.onAcquireFence(), into);
      describe(own.atReleaseFence(), into);
    }
    for (History history : reached) {
      for (Write write : history.writes) {
        describe(write, into);
        into.add(renumber(write.ordered));
        into.add(renumber(write.users));
      }
    }
  }

  private void describe(View view, Fingerprint into) {
    boolean empty = (view.seen | view.known | view.after) == 0;
    into.add(empty ? 0 : 1);
    if (!empty) {
      into.add(renumber(view.seen));
      into.add(renumber(view.known));
      into.add(renumber(view.after));
    }
  }

  private long renumber(long clock) {
    long renumbered = 0;
    for (long rest = clock; rest != 0; rest &= rest - 1) {
      renumbered |= 1L << numbers[Long.numberOfTrailingZeros(rest)];
    }
    return renumbered;
  }
}
