package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.symbolic.Guess;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Whether a thread is waiting: it is blocked, or running alone it keeps coming back to where it is.
 * A loop counts as a wait unless it is shown to end within a bounded number of turns, as a doorway
 * must (Lamport, CACM 1974). So a counted spin before a queue does not, and one that only time can
 * end does.
 *
 * @param guesses those on which the answer rests
 */
record Stall(boolean isSeen, Set<Guess> guesses) {
  static final Stall NONE = new Stall(false, Set.of());

  private static final int MAX_STATES = 20_000;

  static Stall of(Successors successors, State start, int number) {
    if (start.indexOf(number) < 0) {
      return NONE;
    }
    SoloRun run = new SoloRun(successors, start.copy(), number);
    if (successors.precision.isOutdated()) {
      return NONE;
    }
    BitSet returning = run.graph.mayReach(only(0));
    List<List<ProgressGraph.Arc>> moves = run.graph.movesOf(0);
    if (moves.isEmpty()) {
      return new Stall(true, Set.of());
    }
    if (moves.stream()
        .flatMap(List::stream)
        .noneMatch(arc -> arc.target() < run.graph.size() && returning.get(arc.target()))) {
      return NONE;
    }
    returning.flip(0, run.graph.size());
    Progress leaving = new Progress(run.graph, returning, successors.precision.ranksAny());
    return leaving.isStuck(0)
        ? new Stall(
            true,
            leaving.criticalGuesses().stream()
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new)))
        : NONE;
  }

  /** Whether a thread in a concrete state keeps coming back to its place, whatever numbers come. */
  static boolean isCertain(Successors successors, State start, int number) {
    VmThread thread = start.threads[start.indexOf(number)];
    State timeless = Standstill.withSteadyClock(start);
    timeless.variables.stopClocks();
    SoloRun run = new SoloRun(successors, timeless, number);
    BitSet inPlace = new BitSet();
    for (int i = 0; i < run.graph.size(); i++) {
      State state = run.states.get(i);
      inPlace.set(i, state.threads[state.indexOf(number)].isAtSamePlace(thread));
    }
    return !run.leaves && run.graph.mayReach(inPlace).cardinality() == run.states.size();
  }

  private static BitSet only(int state) {
    BitSet set = new BitSet();
    set.set(state);
    return set;
  }

  /** The states that the thread reaches alone, within its call. */
  private static final class SoloRun {
    final ProgressGraph graph = new ProgressGraph();
    final List<State> states = new ArrayList<>();

    boolean leaves;

    SoloRun(Successors successors, State start, int number) {
      Map<StateKey, Integer> numbers = new HashMap<>(Map.of(successors.keyOf(start), 0));
      states.add(start);
      while (graph.size() < states.size() && !successors.precision.isOutdated()) {
        if (graph.size() == MAX_STATES) {
          throw new LimitReached("a thread has more than " + MAX_STATES + " states on its own");
        }
        State state = states.get(graph.size());
        graph.addState(false);
        List<Step> steps = successors.of(state, state.indexOf(number));
        for (Step step : steps) {
          boolean isOut =
              step.failure != null
                  || step.thread.hasEnded()
                  || step.thread.wait == VmThread.Wait.PAUSED;

          leaves |= step.guaranteed && isOut;
          step.guesses = step.guesses.stream().filter(guess -> !guess.taint().clock()).toList();
          step.target =
              isOut || !step.guaranteed
                  ? ProgressGraph.EXIT
                  : numbers.computeIfAbsent(
                      successors.keyOf(step),
                      key -> {
                        states.add(step.state);
                        return states.size() - 1;
                      });
        }
        steps.stream()
            .filter(step -> step.target != ProgressGraph.EXIT)
            .forEach(new CounterDetector(successors)::watch);
        if (!successors.precision.isOutdated()) {
          graph.addMoves(state, steps, successors.precision.ranksAny());
        }
      }
    }
  }
}
