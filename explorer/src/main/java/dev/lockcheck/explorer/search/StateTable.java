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
    int a = (int) key.low();
    int b = (int) (key.low() >>> 32);
    int c = (int) key.high();
    int d = (int) (key.high() >>> 32);
    int slot = a & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int at = 4 * (slots[slot] - 1);
      if (keys.get(at) == a
          && keys.get(at + 1) == b
          && keys.get(at + 2) == c
          && keys.get(at + 3) == d) {
        return slots[slot] - 1;
      }
    }
    keys.add(a);
    keys.add(b);
    keys.add(c);
    keys.add(d);
    slots[slot] = size();
    if (2 * size() > slots.length) {
      grow();
    }
    return size() - 1;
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
