package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.symbolic.Guess;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The guaranteed moves between states. A move forks where a guess picks the target, and then leads
 * somewhere only if all its arcs do. States that are not yet added are taken to lead anywhere.
 */
final class ProgressGraph {
  /** The target of a step that ends the run. */
  static final int EXIT = Integer.MAX_VALUE;

  private static final Label UNLABELLED = new Label(-1, -1, List.of(), 0);

  private final Ints firstArc = new Ints();

  /** Each target of a move but the last is stored as its complement. */
  private final Ints targets = new Ints();

  private final BitSet ends = new BitSet();

  /** For each arc, up to the last that has a label. */
  private final Ints labelOfArc = new Ints();

  private final List<Label> labels = new ArrayList<>(List.of(UNLABELLED));
  private final Map<Label, Integer> labelNumbers = new HashMap<>(Map.of(UNLABELLED, 0));

  /**
   * The moving thread's place in the canonical order before and after, its guesses, and its timed
   * waits.
   */
  record Label(int from, int to, List<Guess> guesses, long waited) {}

  /** One way in which a move can go. */
  record Arc(int target, Label label) {}

  /** Begins the next state, in order of number; its moves follow. */
  void addState(boolean isEnd) {
    ends.set(firstArc.size(), isEnd);
    firstArc.add(targets.size());
  }

  /** Adds the moves among one thread's steps, whose targets are set. */
  void addMoves(State from, List<Step> steps, boolean followsThreads) {
    for (Guarantees.Fork fork : Guarantees.among(steps)) {
      List<Arc> arcs = new ArrayList<>(2);
      for (Step step : fork.steps()) {
        int number = step.thread.number;
        Label label =
            followsThreads
                ? new Label(
                    from.positionOf(number),
                    step.state.positionOf(number),
                    step.guesses,
                    step.waitedAtMost)
                : step.guesses.isEmpty() ? UNLABELLED : new Label(-1, -1, step.guesses, 0);
        arcs.add(new Arc(step.target, label));
      }
      if (fork.mayStay()) {
        int position = arcs.get(0).label.from;
        arcs.add(new Arc(size() - 1, new Label(position, position, List.of(), 0)));
      }
      addMove(arcs);
    }
  }

  void addMove(List<Arc> arcs) {
    if (arcs.size() == 1 && arcs.get(0).target == size() - 1) {
      return;
    }
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      if (!arc.label.equals(UNLABELLED)) {
        while (labelOfArc.size() < targets.size()) {
          labelOfArc.add(0);
        }
        labelOfArc.add(
            labelNumbers.computeIfAbsent(
                arc.label,
                label -> {
                  labels.add(label);
                  return labels.size() - 1;
                }));
      }
      targets.add(i + 1 < arcs.size() ? ~arc.target : arc.target);
    }
  }

  int size() {
    return firstArc.size();
  }

  BitSet ends() {
    return ends;
  }

  List<List<Arc>> movesOf(int state) {
    List<List<Arc>> moves = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>(2);
    for (int at = firstArc.get(state); at < endOfArcs(state); at++) {
      arcs.add(new Arc(targetAt(at), labels.get(at < labelOfArc.size() ? labelOfArc.get(at) : 0)));
      if (targets.get(at) >= 0) {
        moves.add(arcs);
        arcs = new ArrayList<>(2);
      }
    }
    return moves;
  }

  /** The states from which moves lead to one of these, or out, however guesses go. */
  BitSet mustReach(BitSet goals) {
    return attractor(goals, true, true);
  }

  /** The states from which they lead to one of these, or out, if guesses go well. */
  BitSet mayReachOrLeave(BitSet goals) {
    return attractor(goals, false, true);
  }

  /** The same, where leading out does not count. */
  BitSet mayReach(BitSet goals) {
    return attractor(goals, false, false);
  }

  private BitSet attractor(BitSet goals, boolean byAllArcs, boolean outCounts) {
    int count = size();
    BitSet good = (BitSet) goals.clone();
    // Most moves lead to higher numbers, so one sweep downwards settles most states.
    for (int state = count - 1; state >= 0; state--) {
      settle(state, good, byAllArcs, outCounts);
    }
    int[] start = new int[count + 2];
    forEachOpenArc(good, (from, to) -> start[to + 2]++);
    for (int i = 1; i < start.length; i++) {
      start[i] += start[i - 1];
    }
    int[] sources = new int[start[count + 1]];
    forEachOpenArc(good, (from, to) -> sources[start[to + 1]++] = from);
    Ints pending = new Ints();
    good.stream()
        .filter(state -> state < count && start[state] < start[state + 1])
        .forEach(pending::add);
    for (int next = 0; next < pending.size(); next++) {
      int state = pending.get(next);
      for (int i = start[state]; i < start[state + 1]; i++) {
        if (settle(sources[i], good, byAllArcs, outCounts)) {
          pending.add(sources[i]);
        }
      }
    }
    return good;
  }

  /** Marks the state if one of its moves is good; true if that is news. */
  private boolean settle(int state, BitSet good, boolean byAllArcs, boolean outCounts) {
    boolean all = true;
    for (int at = firstArc.get(state); at < endOfArcs(state) && !good.get(state); at++) {
      all &= targetAt(at) >= size() ? outCounts : good.get(targetAt(at));
      if (targets.get(at) >= 0 || !byAllArcs) {
        if (all) {
          good.set(state);
          return true;
        }
        all = true;
      }
    }
    return false;
  }

  private interface ArcAction {
    void accept(int from, int to);
  }

  private void forEachOpenArc(BitSet good, ArcAction action) {
    for (int state = good.nextClearBit(0); state < size(); state = good.nextClearBit(state + 1)) {
      for (int at = firstArc.get(state); at < endOfArcs(state); at++) {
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

  private int endOfArcs(int state) {
    return state + 1 < size() ? firstArc.get(state + 1) : targets.size();
  }
}
