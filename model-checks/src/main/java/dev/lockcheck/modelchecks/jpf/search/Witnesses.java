package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Series.Proof;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Tests claims by running the program up to them, and on through them, with real values. */
final class Witnesses implements Progress.Witness {
  /** The ways of arriving that are tried when the values on arrival can matter. */
  private static final int ARRIVALS = 8;

  private static final int DETOUR_STEPS = 12;

  /** Once this many have gone on claims that failed, no more claims are tested. */
  private static final int MOST_WASTED_STEPS = 130_000;

  /** The origins of the values at the guesses that were not shown to end their loops. */
  long doubted;

  /** Where the first claim that failed stands, as " at File.java:12"; empty if none is known. */
  String place = "";

  private final Machine machine;
  private final Run run;
  private final StateGraph graph;
  private final Walks walks;
  private int wasted;

  Witnesses(Machine machine, Run run, StateGraph graph) {
    this.machine = machine;
    this.run = run;
    this.graph = graph;
    walks = new Walks(machine, run, graph);
  }

  @Override
  public boolean endsSoon(Edge wait) {
    if (!mayGoOn()) {
      return false;
    }
    Walk lowest = start(0);
    return wakesInTime(lowest, wait)
        && ((lowest.replay.sourcesRead & Unknown.RANDOM) == 0 || wakesInTime(start(1), wait));
  }

  private boolean wakesInTime(Walk walk, Edge wait) {
    boolean arrived = walk.follow(graph.pathTo(wait.from()));
    walk.replay.inputs.overslept = false;
    if (arrived && walk.follow(wait) && !walk.replay.inputs.overslept) {
      return true;
    }
    doubted |= walk.replay.stepped;
    return fail(walk);
  }

  @Override
  public boolean isTakenAtLast(Edge exit, IntPredicate loop) {
    Edge stay = graph.edgesFrom(exit.from()).get(1 - exit.choice());
    if (stay.isSpurious() || !loop.test(stay.to()) || !mayGoOn()) {
      return false;
    }
    Map<Integer, Integer> distances =
        graph.distancesTo(List.of(exit.from()), e -> !e.isSpurious() && loop.test(e.from()));
    if (!distances.containsKey(stay.to())) {
      return false;
    }
    int arrivals = 1;
    for (int arrival = 0; arrival < arrivals; arrival++) {
      Walk walk = start(arrival);
      if (!mayGoOn() || !walk.follow(pathTo(exit.from(), arrival))) {
        return fail(walk);
      }
      Guess first = walk.guess();
      walk.replay.inputs.rolls = Inputs.Rolls.SEEDED;
      Proof proof = new Laps(graph, walk, exit, distances).prove();
      if (proof == Proof.NONE) {
        doubted |= first.origins();
        return fail(walk);
      }
      if (proof == Proof.RECURRENCE) {
        arrivals = ARRIVALS;
      } else if (first.dependsOn(Unknown.RANDOM)) {
        arrivals = Math.max(arrivals, 2);
      }
    }
    return true;
  }

  private Walk start(int arrival) {

    return walks.start(new Replay(Inputs.steady(arrival), false));
  }

  /** The first two arrivals take the shortest way; later ones wander ever longer before. */
  private List<Edge> pathTo(int target, int arrival) {
    if (arrival < 2) {
      return graph.pathTo(target);
    }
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

  private boolean mayGoOn() {
    return wasted < MOST_WASTED_STEPS && !run.isPastLimit();
  }

  private boolean fail(Walk walk) {
    wasted += walk.steps();
    if (place.isEmpty()) {
      machine.positions().stream()
          .filter(at -> at.thread() == walk.thread() && !at.file().isEmpty())
          .forEach(at -> place = " at " + at.file() + ":" + at.line());
    }
    return false;
  }
}
