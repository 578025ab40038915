package dev.lockcheck.explorer.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which fields a thread may still access, as learned from the steps so far. A search relies on what
 * was known when it began, and an access that adds to that outdates it.
 */
public final class Prospects {
  public static final long ALL_FIELDS = -1;

  /** Spreads like a field, from where a thread needs none of its old view any more. */
  private static final long END = Long.MIN_VALUE;

  private final Precision precision;
  private final Map<Long, Place> places = new HashMap<>();
  private int fieldCount;

  /** Where a thread is. Threads of the same outline share one, which can only add fields to it. */
  public final class Place {
    private final List<Place> predecessors = new ArrayList<>(2);
    private long fields;
    private long reliedOn = ALL_FIELDS;

    public boolean mayAccess(long field) {
      return (reliedOn & field) != 0;
    }

    public void noteAccess(long accessed) {
      if ((accessed & ~fields) == 0) {
        return;
      }
      Deque<Place> pending = new ArrayDeque<>(List.of(this));
      while (!pending.isEmpty()) {
        Place place = pending.remove();
        if ((accessed & ~place.fields) != 0) {
          place.fields |= accessed;
          pending.addAll(place.predecessors);
          if ((accessed & ~place.reliedOn) != 0) {
            precision.outdate();
          }
        }
      }
    }
  }

  Prospects(Precision precision) {
    this.precision = precision;
  }

  /** Fields share bits once there are too many, which only makes each seem more needed. */
  long newFieldBit() {
    return 1L << (fieldCount++ % (Long.SIZE - 1));
  }

  /** Gives a thread its place, after a step from {@code from} moved or started it. */
  public void noteArrival(@Nullable Place from, VmThread thread) {
    Place to = places.computeIfAbsent(thread.outline().high, outline -> new Place());
    thread.place = to;
    if (from == null) {
      return;
    }
    // A thread that awaits the others sees everything before it looks again.
    if (thread.hasEnded() || thread.wait == VmThread.Wait.FOR_OTHERS) {
      from.noteAccess(END);
    } else if (!to.predecessors.contains(from)) {
      to.predecessors.add(from);
      from.noteAccess(to.fields);
    }
  }

  /** Relies on the places from which a thread has been followed to its end. */
  void rely(boolean relies) {
    for (Place place : places.values()) {
      place.reliedOn = relies && (place.fields & END) != 0 ? place.fields : ALL_FIELDS;
    }
  }
}
