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
          into.add(
              (write.isFolded ? 8 : 0)
                  | (write.isVolatile ? 4 : 0)
                  | (write.taken ? 2 : 0)
                  | (write.bit != 0 ? 1 : 0));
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
      View acquire = own.onAcquireFence();
      View release = own.atReleaseFence();
      describe(own.current(), 0, 0, into);
      boolean fenced = !acquire.isEmpty() || !release.isEmpty();
      into.add(fenced ? 1 : 0);
      if (fenced) {
        describe(acquire, 0, 0, into);
        describe(release, 0, 0, into);
      }
    }
    for (History history : reached) {
      for (Write write : history.writes) {
        describe(write, write.ordered, write.users, into);
      }
    }
  }

  private void describe(View view, long ordered, long users, Fingerprint into) {
    boolean hasOrder = (view.after | ordered | users) != 0;
    if (numbered < 32) {
      into.add(renumber(view.seen) << 32 | renumber(view.known) << 1 | (hasOrder ? 1 : 0));
    } else {
      into.add(renumber(view.seen));
      into.add(renumber(view.known));
    }
    if (hasOrder || numbered >= 32) {
      into.add(renumber(view.after));
      into.add(renumber(ordered));
      into.add(renumber(users));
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
