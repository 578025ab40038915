package dev.lockcheck.explorer.search;

import java.util.BitSet;

/**
 * The guaranteed steps between states. A state from which they lead to no end is stuck, which
 * covers deadlock, endless spinning and lost wake-ups alike.
 */
final class ProgressGraph {
  private final Ints firstEdge = new Ints();
  private final Ints targets = new Ints();
  private final BitSet ends = new BitSet();

  /** Begins the next state, in order of number; its edges follow. */
  void addState(boolean isEnd) {
    ends.set(firstEdge.size(), isEnd);
    firstEdge.add(targets.size());
  }

  void addEdge(int target) {
    targets.add(target);
  }

  /** Adds a step that ends the program at once. */
  void addExit(boolean guaranteed) {
    if (guaranteed) {
      ends.set(size() - 1);
    }
  }

  int size() {
    return firstEdge.size();
  }

  /** The lowest stuck state, or -1. States that are not yet added are taken to reach an end. */
  int firstStuck() {
    int count = size();
    BitSet good = (BitSet) ends.clone();
    // Most edges lead to higher numbers, so one sweep downwards settles most states.
    int[] start = new int[count + 2];
    for (int state = count - 1; state >= 0; state--) {
      for (int edge = firstEdge.get(state); edge < endOfEdges(state) && !good.get(state); edge++) {
        good.set(state, targets.get(edge) >= count || good.get(targets.get(edge)));
      }
    }
    forEachOpenEdge(good, (from, to) -> start[to + 2]++);
    for (int i = 1; i < start.length; i++) {
      start[i] += start[i - 1];
    }
    int[] sources = new int[start[count + 1]];
    forEachOpenEdge(good, (from, to) -> sources[start[to + 1]++] = from);
    Ints pending = new Ints();
    good.stream().filter(state -> start[state] < start[state + 1]).forEach(pending::add);
    for (int next = 0; next < pending.size(); next++) {
      int state = pending.get(next);
      for (int i = start[state]; i < start[state + 1]; i++) {
        if (!good.get(sources[i])) {
          good.set(sources[i]);
          pending.add(sources[i]);
        }
      }
    }
    int stuck = good.nextClearBit(0);
    return stuck < count ? stuck : -1;
  }

  private interface EdgeAction {
    void accept(int from, int to);
  }

  private void forEachOpenEdge(BitSet good, EdgeAction action) {
    for (int state = good.nextClearBit(0); state < size(); state = good.nextClearBit(state + 1)) {
      for (int edge = firstEdge.get(state); edge < endOfEdges(state); edge++) {
        action.accept(state, targets.get(edge));
      }
    }
  }

  private int endOfEdges(int state) {
    return state + 1 < size() ? firstEdge.get(state + 1) : targets.size();
  }
}
