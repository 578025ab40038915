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

  private static final int HAVOCKED_ALLOCATIONS = 4;

  private final Successors successors;
  private final Precision precision;
  private final CounterDetector counters;
  private final Query query;
  private final SearchTree tree;
  private final ProgressGraph graph = new ProgressGraph();
  private final Map<String, Move> outcomes = new TreeMap<>();
  private final Set<String> sought;
  private @Nullable Move failure;
  private @Nullable Progress stuck;

  /** If any outcomes are {@code sought}, the pass ends once it has reached them all. */
  Search(Successors successors, State initial, Query query, Set<String> sought) {
    this.sought = sought;
    this.successors = successors;
    this.precision = successors.precision;
    this.counters = new CounterDetector(successors);
    this.query = query;
    this.tree = new SearchTree(successors, initial, KEPT_FRONTIER * query.smallSearch());
  }

  void run() {
    int nextProgressCheck = 1 << 12;
    int restartAt = Integer.MAX_VALUE;
    while (tree.hasNext() && !hasCounterexample() && !hasAllSought() && graph.size() < restartAt) {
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
        thread < state.threads.length && !state.isFinal() && failure == null;
        thread++) {
      List<Step> steps = successors.of(state, thread);
      for (int i = 0; i < steps.size() && failure == null; i++) {
        follow(steps.get(i), new Move(graph.size() - 1, thread, i));
      }
      // Assumptions that change between two steps leave their choices without a common tree.
      if (failure == null && !precision.isOutdated()) {
        graph.addMoves(state, steps, precision.ranksAny());
      }
    }
  }

  private void follow(Step step, Move move) {
    if (step.failure == null) {
      for (String outcome : step.outcomes) {
        outcomes.putIfAbsent(outcome, move);
      }

      int known = tree.size();
      step.target = tree.add(step.state, successors.keyOf(step), move);
      if (step.target == known && step.thread.havockedAllocations > HAVOCKED_ALLOCATIONS) {
        precision.havoc.trackMore(); // What a counter lets happen once now fills the heap.
      }
      counters.watch(step);
    } else if (step.failure.label().isEmpty() && !query.checksExceptions()) {

      step.target = ProgressGraph.EXIT;
    } else {
      failure = move;
    }
  }

  private boolean hasAllSought() {
    return !sought.isEmpty() && outcomes.keySet().containsAll(sought);
  }

  private void checkProgress() {
    if (query.checksProgress() && !hasCounterexample() && !precision.isOutdated()) {
      Progress progress = new Progress(graph, graph.ends(), precision.ranksAny());
      stuck = progress.hasStuckState() ? progress : null;
    }
  }

  int size() {
    return tree.size();
  }

  boolean hasFailure() {
    return failure != null;
  }

  boolean hasCounterexample() {
    return failure != null || stuck != null;
  }

  Set<String> outcomes() {
    return outcomes.keySet();
  }

  List<Step> pathTo(String outcome) {
    return tree.path(Objects.requireNonNull(outcomes.get(outcome)));
  }

  /** A shortest path to a failing step, if there is one. */
  @Nullable List<Step> pathToFailure() {
    return failure == null ? null : tree.path(failure);
  }

  List<Step> pathTo(int state) {
    return tree.path(tree.moveTo(state));
  }

  /** Set if some state is not shown to reach the end. */
  @Nullable Progress stuck() {
    return stuck;
  }
}
