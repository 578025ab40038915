package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs the program with real values, and knows which state of a finished graph it is in. */
final class Walk {
  final Replay replay;
  private final Machine machine;
  private final StateGraph graph;
  private int state = Machine.SET_UP;
  private int thread;
  private int steps;
  private @Nullable Guess guess;

  /** All that a walk needs to go on from where it stood. */
  record Checkpoint(
      Machine.Snapshot snapshot,
      Replay replay,
      int state,
      int thread,
      int steps,
      @Nullable Guess guess) {}

  Walk(Machine machine, StateGraph graph, Replay replay, Transition setUp) {
    this.machine = machine;
    this.graph = graph;
    this.replay = replay;
    guess = setUp.guess();
  }

  Walk(Machine machine, StateGraph graph, Checkpoint from) {
    this.machine = machine;
    this.graph = graph;
    replay = from.replay().copy();
    state = from.state();
    thread = from.thread();
    steps = from.steps();
    guess = from.guess();
  }

  Checkpoint checkpoint() {
    return new Checkpoint(machine.snapshot(), replay.copy(), state, thread, steps, guess);
  }

  int state() {
    return state;
  }

  /** The thread that moved last. */
  int thread() {
    return thread;
  }

  int steps() {
    return steps;
  }

  boolean isAtGuess() {
    return guess != null;
  }

  Guess guess() {
    return Objects.requireNonNull(guess);
  }

  /** False if the run parts from the graph. */
  boolean follow(List<Edge> path) {
    return path.stream().allMatch(this::follow);
  }

  boolean follow(Edge edge) {
    return move(
        edge.choice(), step -> step.target() == edge.to() && step.certainty() == edge.certainty());
  }

  /** Takes any step that is wanted, by {@code preferred} if it has one. */
  boolean moveThread(int preferred, Predicate<Transition> wanted) {
    return move(graph.choosesThread(state) ? machine.choiceOf(preferred) : 0, wanted);
  }

  /** Under symmetry the threads may stand in another order than when the edges were recorded. */
  private boolean move(int first, Predicate<Transition> wanted) {
    int choices = graph.edgesFrom(state).size();
    for (int i = 0; i < (isAtGuess() ? 1 : choices); i++) {
      Transition step = machine.take((first + i) % choices);
      steps++;
      if (step.halt() == null && step.target() < graph.size() && wanted.test(step)) {
        state = step.target();
        thread = step.thread();
        guess = step.guess();
        machine.commit();
        return true;
      }
      machine.back();
    }
    return false;
  }
}
