package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.jpf.search.Series.Proof;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds a walk in a loop, and watches whether its real values would take the loop's exit. */
final class Laps {
  private static final int MOST_VARIANTS = 64;

  /** A lap on which one guess is met this often is taken never to come round. */
  private static final int MOST_TURNS = 300;

  /** After so many turns, an inner loop that has nothing to do with the exit is cut short. */
  private static final int INNER_TURNS = 2;

  private final StateGraph graph;
  private final Walk walk;
  private final Edge exit;
  private final Map<Integer, Integer> distances;
  private final Map<Integer, Habit> habits = new LinkedHashMap<>();

  private final int lastStep;
  private Series series;

  /** Which way another guess on the laps has gone. */
  private static final class Habit {
    final Series turning;
    long origins;
    int side;
    int changes;
    Proof turns = Proof.OPEN;

    Habit(int side) {
      this.side = side;
      turning = new Series(1 - side);
    }

    void add(Guess guess, int taken) {
      changes += taken == side ? 0 : 1;
      side = taken;
      origins |= guess.origins();
      turns = turning.add(guess, 0, 0);
    }
  }

  /**
   * @param walk one that stands at the exit's guess
   * @param distances the steps to that guess from each state of the loop
   */
  Laps(StateGraph graph, Walk walk, Edge exit, Map<Integer, Integer> distances, Effort effort) {
    this.graph = graph;
    this.walk = walk;
    this.exit = exit;
    this.distances = distances;
    lastStep = walk.steps() + effort.mostSteps;
    series = new Series(exit.choice());
  }

  /**
   * Another guess may turn one day, as when a counter stops at its cap. So the proof must also hold
   * with each of them sent the other way.
   */
  Proof prove() {
    Proof weakest = Proof.RANKING;
    Set<Edge> tried = new HashSet<>();
    Deque<Map<Integer, Integer>> variants = new ArrayDeque<>(List.of(Map.of()));
    while (!variants.isEmpty()) {
      Map<Integer, Integer> forced = variants.remove();
      Proof proof = tried.size() > MOST_VARIANTS ? Proof.NONE : watch(forced);
      if (proof == Proof.NONE) {
        return proof;
      }
      weakest = proof == Proof.RECURRENCE ? proof : weakest;
      habits.forEach(
          (state, habit) -> {
            for (Edge side : graph.edgesFrom(state)) {
              boolean covered =
                  habit.changes == 0 && (habit.side == side.choice() || turnsTooLate(habit));
              if (habit.changes < 3 && !covered && staysIn(side) && tried.add(side)) {
                Map<Integer, Integer> variant = new HashMap<>(forced);
                variant.put(state, side.choice());
                variants.add(variant);
              }
            }
          });
    }
    return weakest;
  }

  /** Whether it tests the exit's own counter, against a bound that lies beyond the exit's. */
  private boolean turnsTooLate(Habit habit) {
    return habit.origins == walk.guess().origins()
        && habit.turning.size() == series.size() - 1
        && habit.turning.lapsToExit().orElse(Double.NEGATIVE_INFINITY)
            > series.lapsToExit().orElse(Double.POSITIVE_INFINITY) + 1;
  }

  private Proof watch(Map<Integer, Integer> forced) {
    habits.clear();
    series = new Series(exit.choice());
    Inputs inputs = walk.replay.inputs;
    walk.replay.sourcesRead = 0;
    walk.replay.stepped = 0;
    for (int laps = 0; ; laps++) {
      // A side that is forced may compute a timeout that no real run would.
      Proof proof = series.add(walk.guess(), inputs.now(), forced.isEmpty() ? inputs.waited : 0);
      if (proof != Proof.OPEN) {
        return proof;
      }
      boolean stale = !walk.guess().dependsOn(walk.replay.sourcesRead | walk.replay.stepped);
      if ((stale && laps >= Series.LEAST_LAPS) || !lap(forced)) {
        return Proof.NONE;
      }
    }
  }

  private boolean lap(Map<Integer, Integer> forced) {
    int thread = walk.thread();
    long origins = walk.guess().origins();
    Map<Integer, Integer> turns = new HashMap<>();
    boolean moved = walk.follow(graph.edgesFrom(exit.from()).get(1 - exit.choice()));
    while (moved && walk.state() != exit.from() && walk.steps() < lastStep) {
      int here = walk.state();
      if (walk.isAtGuess()) {
        int turn = turns.merge(here, 1, Integer::sum);
        int real = walk.guess().choice();
        Edge side = graph.edgesFrom(here).get(turn == 1 ? forced.getOrDefault(here, real) : real);
        boolean dawdles =
            turn > INNER_TURNS && !walk.guess().dependsOn(origins) && !isCloser(side.to(), here);
        if (dawdles || !staysIn(side)) {
          side = graph.edgesFrom(here).get(1 - side.choice());
        }
        int taken = side.choice();
        Habit habit = habits.computeIfAbsent(here, state -> new Habit(taken));
        habit.add(walk.guess(), taken);
        boolean neverComesRound =
            turn > Series.LEAST_LAPS
                && habit.changes == 0
                && habit.turns == Proof.NONE
                && !walk.guess().dependsOn(Unknown.CLOCK);
        moved = !neverComesRound && turn < MOST_TURNS && walk.follow(side);
      } else {
        moved =
            walk.moveThread(
                thread,
                step -> step.certainty() != Certainty.SPURIOUS && isCloser(step.target(), here));
      }
    }
    return moved && walk.state() == exit.from() && walk.steps() < lastStep;
  }

  private boolean staysIn(Edge edge) {
    return !edge.isSpurious() && distances.containsKey(edge.to());
  }

  private boolean isCloser(int state, int than) {
    return distances.getOrDefault(state, Integer.MAX_VALUE) < distances.getOrDefault(than, 0);
  }
}
