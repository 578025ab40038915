package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.search.ProgressGraph.Arc;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.symbolic.Guess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether a thread is waiting: it is blocked, or running alone it can keep coming back to where it
 * is. A loop counts as a wait unless it is shown to end within a bounded number of turns, as a
 * doorway must (Lamport, CACM 1974). So a counted spin before a queue does not, and one that only
 * time or a coin can end does.
 *
 * @param guesses those on which the answer rests
 */
record Stall(boolean isSeen, Set<Guess> guesses) {
  static final Stall NONE = new Stall(false, Set.of());

  private static final int MAX_STATES = 20_000;

  /** A timed wait of a tenth of a second is being blocked, and a shorter one a pause. */
  private static final long LONG_WAIT_NANOS = 100_000_000;

  static Stall of(Successors successors, State start, int number) {
    if (start.indexOf(number) < 0) {
      return NONE;
    }
    ProgressGraph graph = new SoloRun(successors, start.copy(), number).graph;
    if (successors.precision.isOutdated()) {
      return NONE;
    }
    BitSet origin = new BitSet();
    origin.set(0);
    BitSet returning = graph.mayReach(origin);
    List<Arc> first = arcsOf(graph, 0).toList();
    if (first.isEmpty()) {
      return new Stall(true, Set.of());
    }
    if (first.stream()
        .noneMatch(arc -> arc.target() < graph.size() && returning.get(arc.target()))) {
      return NONE;
    }
    returning.flip(0, graph.size());
    Progress leaving = new Progress(graph, returning, successors.precision.ranksAny());
    return leaving.isStuck(0)
        ? new Stall(
            true,
            leaving.criticalGuesses().stream()
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new)))
        : NONE;
  }

  /** Whether a thread in a concrete state can wait for ever without a guess, or must with any. */
  static boolean isCertain(Successors successors, State start, int number) {
    VmThread thread = start.threads[start.indexOf(number)];
    State timeless = Standstill.withSteadyClock(start);
    timeless.variables.stopClocks();
    SoloRun run = new SoloRun(successors, timeless, number);
    if (successors.precision.isOutdated()) {
      return false;
    }
    BitSet inPlace = new BitSet();
    for (int i = 0; i < run.graph.size(); i++) {
      State state = run.states.get(i);
      inPlace.set(i, state.threads[state.indexOf(number)].isAtSamePlace(thread));
    }
    return loopsWithoutGuesses(run.graph)
        || (!run.leaves && run.graph.mayReach(inPlace).cardinality() == run.states.size());
  }

  private static boolean loopsWithoutGuesses(ProgressGraph graph) {
    int[][] successors = new int[graph.size()][];
    Arrays.setAll(
        successors,
        state ->
            arcsOf(graph, state)
                .filter(arc -> arc.target() < graph.size() && arc.label().guesses().isEmpty())
                .mapToInt(Arc::target)
                .toArray());
    int[] component = Components.of(successors);
    return Arrays.stream(successors[0]).anyMatch(next -> component[next] == component[0]);
  }

  private static Stream<Arc> arcsOf(ProgressGraph graph, int state) {
    return graph.movesOf(state).stream().flatMap(List::stream);
  }

  /** The states that the thread reaches alone, within its call. It has no say in any choice. */
  private static final class SoloRun {
    final ProgressGraph graph = new ProgressGraph();
    final List<State> states = new ArrayList<>();
    boolean leaves;

    private final Successors successors;
    private final Map<StateKey, Integer> numbers = new HashMap<>();

    SoloRun(Successors successors, State start, int number) {
      this.successors = successors;
      numbers.put(successors.keyOf(start), 0);
      states.add(start);
      while (graph.size() < states.size() && !successors.precision.isOutdated()) {
        if (graph.size() == MAX_STATES) {
          throw new LimitReached("a thread has more than " + MAX_STATES + " states on its own");
        }
        State state = states.get(graph.size());
        graph.addState(false);
        graph.addMove(
            successors.of(state, state.indexOf(number), Step.Style.ABSTRACT, true).stream()
                .filter(step -> step.guaranteed && !isLongWait(step))
                .map(this::follow)
                .toList());
      }
    }

    /** A sleep is part of the step before it, which may be the one that joins a queue. */
    private static boolean isLongWait(Step step) {
      return step.waited >= LONG_WAIT_NANOS && (!step.blocked.isEmpty() || !step.changedShared);
    }

    private Arc follow(Step step) {
      List<Guess> guesses = step.guesses.stream().filter(guess -> !guess.taint().clock()).toList();
      ProgressGraph.Label label = new ProgressGraph.Label(0, 0, guesses, 0);
      if (step.failure != null
          || step.thread.hasEnded()
          || step.thread.wait == VmThread.Wait.PAUSED) {
        leaves = true;
        return new Arc(ProgressGraph.EXIT, label);
      }
      int target =
          numbers.computeIfAbsent(
              successors.keyOf(step),
              key -> {
                states.add(step.state);
                return states.size() - 1;
              });
      new CounterDetector(successors).watch(step);
      return new Arc(target, label);
    }
  }
}
