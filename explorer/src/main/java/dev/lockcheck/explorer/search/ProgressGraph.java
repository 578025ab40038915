package dev.lockcheck.explorer.search;

import java.util.BitSet;

/**
 * The guaranteed steps between states. A state from which they lead to no end is stuck, which
 * covers deadlock, endless spinning and lost wake-ups alike. An edge may fork, where a blurred
 * counter picks the target; it then leads to an end only if all its targets do.
 */
final class ProgressGraph {
  private final Ints firstTarget = new Ints();

  /** Each target of an edge but the last is stored as its complement. */
  private final Ints targets = new Ints();

  private final BitSet ends = new BitSet();

  /** Begins the next state, in order of number; its edges follow. */
  void addState(boolean isEnd) {
    ends.set(firstTarget.size(), isEnd);
    firstTarget.add(targets.size());
  }

  void addEdge(int... to) {
    for (int target : to) {
      if (target == size() - 1) {
        return; // An edge that may come straight back leads nowhere.
      }
    }
    for (int i = 0; i < to.length; i++) {
      targets.add(i + 1 < to.length ? ~to[i] : to[i]);
    }
  }

  /** Adds a step that ends the program at once. */
  void addExit(boolean guaranteed) {
    if (guaranteed) {
      ends.set(size() - 1);
    }
  }

  int size() {
    return firstTarget.size();
  }

  /** The lowest stuck state, or -1. States that are not yet added are taken to reach an end. */
  int firstStuck() {
    int count = size();
    BitSet good = (BitSet) ends.clone();
    // Most edges lead to higher numbers, so one sweep downwards settles most states.
    for (int state = count - 1; state >= 0; state--) {
      settle(state, good);
    }
    int[] start = new int[count + 2];
    forEachOpenTarget(good, (from, to) -> start[to + 2]++);
    for (int i = 1; i < start.length; i++) {
      start[i] += start[i - 1];
    }
    int[] sources = new int[start[count + 1]];
    forEachOpenTarget(good, (from, to) -> sources[start[to + 1]++] = from);
    Ints pending = new Ints();
    good.stream().filter(state -> start[state] < start[state + 1]).forEach(pending::add);
    for (int next = 0; next < pending.size(); next++) {
      int state = pending.get(next);
      for (int i = start[state]; i < start[state + 1]; i++) {
        if (settle(sources[i], good)) {
          pending.add(sources[i]);
        }
      }
    }
    int stuck = good.nextClearBit(0);
    return stuck < count ? stuck : -1;
  }

  /** Marks the state if all the targets of one of its edges are good; true if that is news. */
  private boolean settle(int state, BitSet good) {
    boolean all = true;
    for (int at = firstTarget.get(state); at < endOfTargets(state) && !good.get(state); at++) {
      all &= targetAt(at) >= size() || good.get(targetAt(at));
      if (targets.get(at) >= 0) {
        if (all) {
          good.set(state);
          return true;
        }
        all = true;
      }
    }
    return false;
  }

  private interface EdgeAction {
    void accept(int from, int to);
  }

  private void forEachOpenTarget(BitSet good, EdgeAction action) {
    for (int state = good.nextClearBit(0); state < size(); state = good.nextClearBit(state + 1)) {
      for (int at = firstTarget.get(state); at < endOfTargets(state); at++) {
        if (targetAt(at) < size()) {
          action.accept(state, targetAt(at));
        }
      }
    }
  }

  private int targetAt(int at) {
    int stored = targets.get(at);
    return stored < 0 ? ~stored : stored;
  }

  private int endOfTargets(int state) {
    return state + 1 < size() ? firstTarget.get(state + 1) : targets.size();
  }
}
