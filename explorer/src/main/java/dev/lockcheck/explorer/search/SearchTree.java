package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The states of one pass, numbered in the order in which they were found. Of each there is a
 * fingerprint and the move that first reached it, from which it can be made again. Those that wait
 * to be expanded are also kept whole, but only while they are few.
 */
final class SearchTree {
  private static final int THREAD_BITS = 8;

  private final Successors successors;
  private final int mostKept;
  private final StateTable table = new StateTable();
  private final Ints parents = new Ints();
  private final Ints moves = new Ints();
  private final Deque<Numbered> kept = new ArrayDeque<>();

  /** The path to the state last made again, most of which the next one shares. */
  private final List<Numbered> branch = new ArrayList<>();

  private int taken;

  private record Numbered(int number, State state) {}

  /** The step with this index among those that the thread at this index can take from a state. */
  record Move(int from, int thread, int step) {}

  SearchTree(Successors successors, State initial, int mostKept) {
    this.successors = successors;
    this.mostKept = mostKept;
    branch.add(new Numbered(0, initial));
    add(initial, successors.keyOf(initial), new Move(-1, 0, 0));
  }

  int size() {
    return parents.size();
  }

  /** The state's number, which is a new one if the state is. */
  int add(State state, StateKey key, Move move) {
    int number = table.intern(key);
    if (number == size()) {
      parents.add(move.from);
      moves.add(move.step << THREAD_BITS | move.thread);
      if (number - taken < mostKept) {
        kept.add(new Numbered(number, state));
      }
      successors.limits.stored(number + 1);
    }
    return number;
  }

  /** Under changed assumptions the moves lead elsewhere, so only kept states are then left. */
  boolean hasNext() {
    return isNextKept() || (taken < size() && !successors.precision.isOutdated());
  }

  State next() {
    State state = isNextKept() ? kept.remove().state : remake(taken);
    taken++;
    return state;
  }

  Move moveTo(int number) {
    int move = moves.get(number);
    return new Move(parents.get(number), move & ((1 << THREAD_BITS) - 1), move >>> THREAD_BITS);
  }

  /** A shortest path that ends with this move. */
  List<Step> path(Move last) {
    Deque<Move> pending = new ArrayDeque<>();
    for (Move move = last; move.from >= 0; move = moveTo(move.from)) {
      pending.push(move);
    }
    List<Step> path = new ArrayList<>();
    State state = branch.get(0).state;
    for (Move move : pending) {
      Step step = take(state, move);
      path.add(step);
      state = step.state;
    }
    return path;
  }

  private boolean isNextKept() {
    return !kept.isEmpty() && kept.element().number == taken;
  }

  private State remake(int number) {
    Deque<Integer> missing = new ArrayDeque<>();
    for (int ancestor = number; ancestor != tip().number; ) {
      if (ancestor > tip().number) {
        missing.push(ancestor);
        ancestor = parents.get(ancestor);
      } else {
        branch.remove(branch.size() - 1);
      }
    }
    for (int next : missing) {
      Step step = take(tip().state, moveTo(next));
      if (!table.has(next, successors.keyOf(step))) {
        throw new Unmodelled("the same steps did not lead to the same state again");
      }
      branch.add(new Numbered(next, step.state));
    }
    return tip().state;
  }

  private Numbered tip() {
    return branch.get(branch.size() - 1);
  }

  private Step take(State state, Move move) {
    Step step = successors.of(state, move.thread).get(move.step);
    successors.keyOf(step);
    return step;
  }
}
