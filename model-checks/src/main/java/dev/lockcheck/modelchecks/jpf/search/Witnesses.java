package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Series.Proof;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Tests claims by running the program up to them, and on through them, with real values. */
final class Witnesses implements Progress.Witness {
  /** The ways of arriving that are tried when the values on arrival can matter. */
  private static final int ARRIVALS = 8;

  private static final int DETOUR_STEPS = 12;

  /** The origins of the values at the guesses that were not shown to end their loops. */
  long doubted;

  /** Where the first claim that failed stands, as " at File.java:12"; empty if none is known. */
  String place = "";

  private final Machine machine;
  private final Run run;
  private final StateGraph graph;
  private final Walks walks;
  private final List<ShortestWalks> shortest;
  private final Map<Effort, Integer> wasted = new EnumMap<>(Effort.class);

  Witnesses(Machine machine, Run run, StateGraph graph) {
    this.machine = machine;
    this.run = run;
    this.graph = graph;
    walks = new Walks(machine, run, graph);
    shortest = List.of(new ShortestWalks(walks, graph, 0), new ShortestWalks(walks, graph, 1));
  }

  @Override
  public boolean endsSoon(Edge wait) {
    if (!mayGoOn(Effort.FULL)) {
      return false;
    }
    Walk lowest = arrive(wait.from(), 0);
    return wakesInTime(lowest, wait)
        && ((lowest.replay.sourcesRead & Unknown.RANDOM) == 0
            || wakesInTime(arrive(wait.from(), 1), wait));
  }

  private boolean wakesInTime(Walk walk, Edge wait) {
    walk.replay.inputs.overslept = false;
    if (walk.state() == wait.from() && walk.follow(wait) && !walk.replay.inputs.overslept) {
      return true;
    }
    return fail(walk, walk.replay.stepped, Effort.FULL);
  }

  @Override
  public boolean isTakenAtLast(Edge exit, IntPredicate loop, Effort effort) {
    Edge stay = graph.edgesFrom(exit.from()).get(1 - exit.choice());
    if (stay.isSpurious() || !loop.test(stay.to()) || !mayGoOn(effort)) {
      return false;
    }
    Map<Integer, Integer> distances =
        graph.distancesTo(List.of(exit.from()), e -> !e.isSpurious() && loop.test(e.from()));
    if (!distances.containsKey(stay.to())) {
      return false;
    }
    int arrivals = 1;
    for (int arrival = 0; arrival < arrivals; arrival++) {
      Walk walk = arrive(exit.from(), arrival);
      if (!mayGoOn(effort) || walk.state() != exit.from()) {
        return fail(walk, 0, effort);
      }
      Guess first = walk.guess();
      walk.replay.inputs.rolls = Inputs.Rolls.SEEDED;
      Proof proof = new Laps(graph, walk, exit, distances, effort).prove();
      if (proof == Proof.NONE) {
        return fail(walk, first.origins(), effort);
      }
      if (proof == Proof.RECURRENCE) {
        arrivals = ARRIVALS;
      } else if (first.dependsOn(Unknown.RANDOM)) {
        arrivals = Math.max(arrivals, 2);
      }
    }
    return true;
  }

  /**
   * A walk that stands at the target, unless it parted from the graph. The first two arrivals take
   * the shortest way; later ones wander ever longer before.
   */
  private Walk arrive(int target, int arrival) {
    if (arrival < shortest.size()) {
      return shortest.get(arrival).to(target);
    }
    Walk walk = walks.start(new Replay(Inputs.steady(arrival), false));
    walk.follow(detourTo(target, arrival));
    return walk;
  }

  /** It meets the target only at its end. */
  private List<Edge> detourTo(int target, int arrival) {
    Map<Integer, Integer> distances = graph.distancesTo(List.of(target), edge -> true);
    SplittableRandom random = new SplittableRandom(arrival);
    List<Edge> path = new ArrayList<>();
    int detour = arrival * DETOUR_STEPS;
    for (int state = Machine.SET_UP; state != target; state = path.get(path.size() - 1).to()) {
      List<Edge> edges =
          graph.edgesFrom(state).stream()
              .filter(edge -> distances.containsKey(edge.to()))
              .sorted(Comparator.comparingInt(edge -> distances.getOrDefault(edge.to(), 0)))
              .toList();
      path.add(edges.get(path.size() < detour ? random.nextInt(edges.size()) : 0));
    }
    return path;
  }

  private boolean mayGoOn(Effort effort) {
    return wasted.getOrDefault(effort, 0) < effort.mostWastedSteps
        && wasted.getOrDefault(Effort.FULL, 0) < Effort.FULL.mostWastedSteps
        && !run.isPastLimit();
  }

  private boolean fail(Walk walk, long origins, Effort effort) {
    wasted.merge(effort, walk.steps(), Integer::sum);
    if (effort == Effort.BRIEF) {
      return false; // It casts no doubt, as the claim will be tried in full if it still matters.
    }
    doubted |= origins;
    if (place.isEmpty()) {
      machine.positions().stream()
          .filter(at -> at.thread() == walk.thread() && !at.file().isEmpty())
          .forEach(at -> place = " at " + at.file() + ":" + at.line());
    }
    return false;
  }
}
