package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.StateKey;

/** Numbers fingerprints in the order in which they are first seen. */
final class StateTable {
  /** Four ints a state. */
  private final Ints keys = new Ints();

  /** Open addressing; each entry is a state's number plus one. */
  private int[] slots = new int[1 << 10];

  int size() {
    return keys.size() / 4;
  }

  /** The state's number, which is the old {@link #size} if the state is new. */
  int intern(StateKey key) {
    int slot = (int) key.low() & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (has(slots[slot] - 1, key)) {
        return slots[slot] - 1;
      }
    }
    keys.add((int) key.low());
    keys.add((int) (key.low() >>> 32));
    keys.add((int) key.high());
    keys.add((int) (key.high() >>> 32));
    slots[slot] = size();
    if (2 * size() > slots.length) {
      grow();
    }
    return size() - 1;
  }

  boolean has(int state, StateKey key) {
    return keys.get(4 * state) == (int) key.low()
        && keys.get(4 * state + 1) == (int) (key.low() >>> 32)
        && keys.get(4 * state + 2) == (int) key.high()
        && keys.get(4 * state + 3) == (int) (key.high() >>> 32);
  }

  private void grow() {
    slots = new int[2 * slots.length];
    for (int state = 0; state < size(); state++) {
      int slot = keys.get(4 * state) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = state + 1;
    }
  }
}
