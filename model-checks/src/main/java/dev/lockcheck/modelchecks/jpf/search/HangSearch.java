package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Looks, among the states that were not shown to reach the end, for one that real values reach and
 * never leave. Every branch in these runs goes the way that its real values send it.
 */
final class HangSearch {
  private static final int TRIALS = 300;
  private static final int MOST_STEPS = 40_000;
  private static final int MOST_STEPS_A_TRIAL = 33_000;
  private static final int FIRST_WINDOW = 64;

  /** Only a wait for the clock needs more. */
  private static final int LAST_WINDOW = 2048;

  private static final int LEAST_VISITS = 8;
  private static final int LONGEST_DETOUR = 60;

  private final Walks walks;
  private final Run run;
  private final StateGraph graph;
  private final BitSet unproven;
  private final Map<Integer, Integer> distances;

  /**
   * A run that ends in a trap.
   *
   * @param seed that of its {@link Inputs#uneven} inputs
   * @param freshFrom the index in {@code path} from which random numbers are seeded
   * @param trap every edge that the threads can still take
   */
  record Hang(int seed, List<Edge> path, int freshFrom, Set<Edge> trap) {}

  /** What a guess saw within one window of a run. */
  private record Sightings(Guess first, int count, boolean constant, long origins, boolean linear) {
    Sightings(Guess guess) {
      this(guess, 1, true, guess.origins(), guess.linear());
    }

    Sightings then(Sightings next) {
      return new Sightings(
          first,
          count + 1,
          constant && next.first.gap() == first.gap(),
          origins | next.origins,
          linear && next.linear);
    }

    /** Whether the side that was not taken never will be, or not for over a minute. */
    boolean isSettled(Replay window, long nanos) {
      if ((origins & window.sourcesRead) != 0) {
        return origins == Unknown.CLOCK && nanos > Inputs.PATIENCE_NANOS && count >= LEAST_VISITS;
      }
      return constant && count >= LEAST_VISITS && (linear || (origins & window.stepped) == 0);
    }
  }

  HangSearch(Machine machine, Run run, StateGraph graph, BitSet unproven) {
    walks = new Walks(machine, run, graph);
    this.run = run;
    this.graph = graph;
    this.unproven = unproven;
    distances = graph.distancesTo(unproven.stream().boxed().toList(), edge -> true);
  }

  Optional<Hang> find() {
    int steps = 0;
    for (int seed = 0; seed < TRIALS && steps < MOST_STEPS && !run.isPastLimit(); seed++) {
      Trial trial = new Trial(seed);
      Optional<Hang> hang = trial.approach() ? trial.linger() : Optional.empty();
      if (hang.isPresent()) {
        return hang;
      }
      steps += trial.path.size();
    }
    return Optional.empty();
  }

  private final class Trial {
    final List<Edge> path = new ArrayList<>();
    private final int seed;
    private final SplittableRandom scheduler;
    private final Walk walk;

    Trial(int seed) {
      this.seed = seed;
      scheduler = new SplittableRandom(~seed);
      walk = walks.start(new Replay(Inputs.uneven(seed), false));
    }

    /** Later trials wander for longer first, so that counters and clocks arrive further on. */
    boolean approach() {
      int detour = scheduler.nextInt(1 + Math.min(3 * seed, LONGEST_DETOUR));
      while (path.size() < detour || !unproven.get(walk.state())) {
        List<Edge> edges =
            options().stream()
                .filter(edge -> distances.containsKey(edge.to()))
                .sorted(Comparator.comparingInt(edge -> distances.getOrDefault(edge.to(), 0)))
                .toList();
        if (edges.isEmpty()
            || !take(edges.get(path.size() < detour ? scheduler.nextInt(edges.size()) : 0))) {
          return false;
        }
      }
      return true;
    }

    /** Schedules at random, in windows that double, until one has taken every edge that it can. */
    Optional<Hang> linger() {
      int freshFrom = path.size();
      Replay replay = walk.replay;
      replay.inputs.rolls = Inputs.Rolls.SEEDED;
      replay.inputs.overslept = false;
      for (int window = FIRST_WINDOW; ; window *= 2) {
        Set<Edge> taken = new HashSet<>();
        Map<Integer, Sightings> guesses = new HashMap<>();
        long began = replay.inputs.now();
        replay.sourcesRead = 0;
        replay.stepped = 0;
        for (int i = 0; i < window; i++) {
          if (walk.isAtGuess()) {
            guesses.merge(walk.state(), new Sightings(walk.guess()), Sightings::then);
          }
          List<Edge> edges = options().stream().filter(edge -> !edge.isSpurious()).toList();
          if (edges.isEmpty()
              || !take(edges.get(scheduler.nextInt(edges.size())))
              || !unproven.get(walk.state())
              || replay.inputs.overslept) {
            return Optional.empty();
          }
          taken.add(path.get(path.size() - 1));
        }
        if (isTrap(taken, guesses, replay.inputs.now() - began)) {
          Set<Edge> trap = stillAhead(taken);
          int length = path.size();
          while (length > freshFrom && trap.contains(path.get(length - 1))) {
            length--;
          }
          return Optional.of(new Hang(seed, path.subList(0, length), freshFrom, trap));
        }
        if (window >= LAST_WINDOW && (replay.sourcesRead & Unknown.CLOCK) == 0) {
          return Optional.empty();
        }
      }
    }

    /** Leaves out the edges by which the window came into the trap. */
    private Set<Edge> stillAhead(Set<Edge> taken) {
      Set<Edge> ahead = new HashSet<>();
      Deque<Integer> open = new ArrayDeque<>(List.of(walk.state()));
      while (!open.isEmpty()) {
        for (Edge edge : graph.edgesFrom(open.remove())) {
          if (taken.contains(edge) && ahead.add(edge)) {
            open.add(edge.to());
          }
        }
      }
      return ahead;
    }

    private boolean isTrap(Set<Edge> taken, Map<Integer, Sightings> guesses, long nanos) {
      return taken.stream()
          .flatMap(edge -> graph.edgesFrom(edge.to()).stream())
          .filter(edge -> !edge.isSpurious() && !taken.contains(edge))
          .map(edge -> guesses.get(edge.from()))
          .allMatch(sightings -> sightings != null && sightings.isSettled(walk.replay, nanos));
    }

    private List<Edge> options() {
      List<Edge> edges = graph.edgesFrom(walk.state());
      return walk.isAtGuess() ? List.of(edges.get(walk.guess().choice())) : edges;
    }

    private boolean take(Edge edge) {
      path.add(edge);
      return path.size() < MOST_STEPS_A_TRIAL && walk.follow(edge);
    }
  }
}
