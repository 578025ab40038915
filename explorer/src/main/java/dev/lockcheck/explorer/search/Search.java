package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One breadth-first pass over the states. Only the frontier is kept whole; of the rest there is a
 * fingerprint and the move that first reached it, from which any path can be run again.
 */
final class Search {
  private static final int THREAD_BITS = 8;

  private final Successors successors;
  private final Precision precision;
  private final CounterDetector counters;
  private final State initial;
  private final Query query;
  private final StateTable table = new StateTable();
  private final ProgressGraph graph = new ProgressGraph();
  private final Ints parents = new Ints();
  private final Ints moves = new Ints();
  private final Deque<State> frontier = new ArrayDeque<>();
  private final Map<String, Move> outcomes = new TreeMap<>();
  private @Nullable Move counterexample;
  private boolean stuck;

  /** A step from a state: the thread's index, and above it which of that thread's steps. */
  private record Move(int from, int code) {}

  Search(Successors successors, State initial, Query query) {
    this.successors = successors;
    this.precision = successors.precision;
    this.counters = new CounterDetector(successors);
    this.initial = initial;
    this.query = query;
  }

  void run() {
    visit(initial, successors.keyOf(initial), -1, 0);
    int nextProgressCheck = 1 << 12;
    int restartAt = Integer.MAX_VALUE;
    while (!frontier.isEmpty() && counterexample == null && graph.size() < restartAt) {
      expand(frontier.remove());
      // Going on a little gathers several refinements for one restart.
      if (precision.isOutdated() && restartAt == Integer.MAX_VALUE) {
        restartAt = graph.size() + 50 + graph.size() / 8;
      }
      if (graph.size() == nextProgressCheck && !query.allOutcomes()) {
        nextProgressCheck *= 4;
        checkProgress();
      }
    }
    checkProgress();
  }

  private void expand(State state) {
    int from = graph.size();
    graph.addState(state.isFinal());
    for (int thread = 0; thread < state.threads.length && !state.isFinal(); thread++) {
      List<Step> steps = successors.of(state, thread); int[] targets = new int[steps.size()];
      for (int i = 0; i < steps.size(); i++) {
        Step step = steps.get(i);
        int code = i << THREAD_BITS | thread;
        if (step.failure != null && step.failure.label().isEmpty() && !query.checksExceptions()) {
          precision.sharpen(); graph.addExit(step.guaranteed);
          continue;
        }
        if (step.failure != null) {
          counterexample = new Move(from, code);
          return;
        }
        for (String outcome : step.outcomes) {
          outcomes.putIfAbsent(outcome, new Move(from, code));
        }
        boolean suspicious = counters.sample(step);
        targets[i] = visit(step.state, successors.keyOf(step), from, code);
        if (suspicious) { counters.probe(step); } }
      for (List<Step> together : Guarantees.among(steps)) {
        if (together.get(0).failure == null) {
          int[] to = new int[together.size()];
          for (int i = 0; i < to.length; i++) {
            to[i] = targets[steps.indexOf(together.get(i))];
          }
          graph.addEdge(to);
        }
      }
    }
  }

  private int visit(State state, StateKey key, int parent, int code) {
    int number = table.intern(key);
    if (number == parents.size()) {
      parents.add(parent);
      moves.add(code);
      frontier.add(state);
      successors.limits.stored(number + 1);
    }
    return number;
  }

  private void checkProgress() {
    boolean wanted = query.checksProgress() && counterexample == null && !precision.isOutdated();
    int state = wanted ? graph.firstStuck() : -1;
    if (state >= 0) {
      stuck = true;
      counterexample = new Move(parents.get(state), moves.get(state));
    }
  }

  int size() {
    return table.size();
  }

  boolean foundAnything() {
    return counterexample != null || !outcomes.isEmpty();
  }

  Set<String> outcomes() {
    return outcomes.keySet();
  }

  List<Step> pathTo(String outcome) {
    return path(Objects.requireNonNull(outcomes.get(outcome)));
  }

  /** A shortest path to a failing step or, if {@link #isStuck}, to a stuck state. */
  @Nullable List<Step> counterexample() {
    return counterexample == null ? null : path(counterexample);
  }

  boolean isStuck() {
    return stuck;
  }

  private List<Step> path(Move last) {
    Deque<Integer> codes = new ArrayDeque<>();
    for (Move move = last;
        move.from >= 0;
        move = new Move(parents.get(move.from), moves.get(move.from))) {
      codes.push(move.code);
    }
    List<Step> path = new ArrayList<>();
    State state = initial;
    for (int code : codes) {
      Step step = successors.of(state, code & ((1 << THREAD_BITS) - 1)).get(code >>> THREAD_BITS);
      successors.keyOf(step);
      path.add(step);
      state = step.state;
    }
    return path;
  }
}
