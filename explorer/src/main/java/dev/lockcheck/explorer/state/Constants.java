package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.VmClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The objects that every state starts with: strings, handles, and what static initialisers made. A
 * state holds only those of them that it has changed.
 */
public final class Constants {
  public final Numbers numbers = new Numbers();

  private final List<Obj> objects = new ArrayList<>();
  private final Map<List<Object>, Long> interned = new HashMap<>();

  Obj get(int id) {
    return objects.get(~id);
  }

  public long add(Obj object) {
    object.id = ~objects.size();
    object.shared = true;
    object.writer = null;
    objects.add(object);
    return Values.reference(object.id);
  }

  /** How many there are; see {@link #isOlderThan}. */
  public int size() {
    return objects.size();
  }

  /** Whether this is a constant that existed when there were {@code size} of them. */
  public static boolean isOlderThan(long reference, int size) {
    return reference < 0 && ~Values.payload(reference) < size;
  }

  /** The one object of this type that means {@code host}. */
  public long intern(VmClass type, Object host) {
    return interned.computeIfAbsent(
        List.of(type, host),
        key -> {
          Obj object = new Obj(type, type.instanceFields.size());
          object.host = host;
          return add(object);
        });
  }

  /** Makes the work of a static initialiser, which ran in {@code state}, part of every state. */
  public void adopt(State state) {
    Map<Long, Long> moved = new HashMap<>();
    Deque<Obj> pending = new ArrayDeque<>();
    for (Obj changed : state.changedConstants) {
      changed.writer = null;
      objects.set(~changed.id, changed);
      pending.add(changed);
    }
    while (!pending.isEmpty()) {
      long[] slots = pending.remove().slots;
      for (int i = 0; i < slots.length; i++) {
        if (Values.isReference(slots[i]) && slots[i] > 0) {
          slots[i] =
              moved.computeIfAbsent(
                  slots[i],
                  reference -> {
                    pending.add(state.object(reference));
                    return add(state.object(reference));
                  });
        }
      }
    }
  }
}
