package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.search.SearchTree.Move;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One breadth-first pass over the states. */
final class Search {
  /** The frontier is kept whole up to this many times the states of a small search. */
  private static final int KEPT_FRONTIER = 64;

  private static final int BLURRED_ALLOCATIONS = 4;

  private final Successors successors;
  private final Precision precision;
  private final CounterDetector counters;
  private final Query query;
  private final SearchTree tree;
  private final ProgressGraph graph = new ProgressGraph();
  private final Map<String, Move> outcomes = new TreeMap<>();
  private @Nullable Move counterexample;
  private boolean stuck;

  Search(Successors successors, State initial, Query query) {
    this.successors = successors;
    this.precision = successors.precision;
    this.counters = new CounterDetector(successors);
    this.query = query;
    this.tree = new SearchTree(successors, initial, KEPT_FRONTIER * query.smallSearch());
  }

  void run() {
    int nextProgressCheck = 1 << 12;
    int restartAt = Integer.MAX_VALUE;
    while (tree.hasNext() && counterexample == null && graph.size() < restartAt) {
      expand(tree.next());
      if (graph.size() > query.smallSearch()) {
        precision.noteLarge();
      }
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
    graph.addState(state.isFinal());
    for (int thread = 0;
        thread < state.threads.length && !state.isFinal() && counterexample == null;
        thread++) {
      List<Step> steps = successors.of(state, thread);
      for (int i = 0; i < steps.size() && counterexample == null; i++) {
        follow(steps.get(i), new Move(graph.size() - 1, thread, i));
      }
      // Assumptions that change between two steps leave their choices without a common tree.
      if (counterexample == null && !precision.isOutdated()) {
        Guarantees.among(steps).forEach(this::addEdge);
      }
    }
  }

  private void follow(Step step, Move move) {
    if (step.failure == null) {
      for (String outcome : step.outcomes) {
        outcomes.putIfAbsent(outcome, move);
      }
      boolean suspicious = counters.sample(step);
      int known = tree.size();
      step.target = tree.add(step.state, successors.keyOf(step), move);
      if (step.target == known && step.thread.blurredAllocations > BLURRED_ALLOCATIONS) {
        precision.coarsening.end(); // What a counter lets happen once now fills the heap.
      }
      if (suspicious) {
        counters.probe(step);
      }
    } else if (step.failure.label().isEmpty() && !query.checksExceptions()) {
      precision.coarsening.end(); // An exit that no real run has could hide a hang.
      graph.addExit(step.guaranteed);
    } else {
      counterexample = move;
    }
  }

  private void addEdge(List<Step> fork) {
    int[] targets = new int[fork.size()];
    for (int i = 0; i < targets.length; i++) {
      if (fork.get(i).failure != null) {
        return;
      }
      targets[i] = fork.get(i).target;
    }
    graph.addEdge(targets);
  }

  private void checkProgress() {
    boolean wanted = query.checksProgress() && counterexample == null && !precision.isOutdated();
    int state = wanted ? graph.firstStuck() : -1;
    if (state >= 0) {
      stuck = true;
      counterexample = tree.moveTo(state);
    }
  }

  int size() {
    return tree.size();
  }

  boolean hasCounterexample() {
    return counterexample != null;
  }

  Set<String> outcomes() {
    return outcomes.keySet();
  }

  List<Step> pathTo(String outcome) {
    return tree.path(Objects.requireNonNull(outcomes.get(outcome)));
  }

  /** A shortest path to a failing step or, if {@link #isStuck}, to a stuck state. */
  @Nullable List<Step> counterexample() {
    return counterexample == null ? null : tree.path(counterexample);
  }

  boolean isStuck() {
    return stuck;
  }
}
