package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.search.ProgressGraph.Arc;
import dev.lockcheck.explorer.symbolic.Guess;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Which states are shown to reach an end. One that is not is stuck, which covers deadlock, endless
 * spinning and lost wake-ups alike, or else only looks so because of some guess.
 */
final class Progress {
  private static final int MOST_SUSPECTS = 6;

  private final ProgressGraph graph;
  private final BitSet ends;
  private final BitSet good;

  /**
   * Solves the graph.
   *
   * @param ranked whether its labels follow threads, and hold ranking functions
   */
  Progress(ProgressGraph graph, BitSet ends, boolean ranked) {
    this.graph = graph;
    this.ends = ends;
    BitSet shown = graph.mustReach(ends);
    while (ranked
        && shown.nextClearBit(0) < graph.size()
        && new Termination(graph, shown).extend()) {
      shown = graph.mustReach(shown);
    }
    this.good = shown;
  }

  boolean isStuck(int state) {
    return !good.get(state);
  }

  boolean hasStuckState() {
    return good.nextClearBit(0) < graph.size();
  }

  /** The lowest state that is stuck however guesses go, or -1. */
  int firstSurelyStuck() {
    int state = graph.mayReachOrLeave(ends).nextClearBit(0);
    return state < graph.size() ? state : -1;
  }

  /** Stuck states that are worth a replay: the first, and some from which no move leads on. */
  List<Integer> suspects() {
    int[][] successors = stuckSuccessors();
    int[] component = Components.of(successors);
    BitSet passed = new BitSet();
    for (int state = 0; state < successors.length; state++) {
      for (int next : successors[state]) {
        if (component[next] != component[state]) {
          passed.set(component[state]);
        }
      }
    }
    Set<Integer> suspects = new LinkedHashSet<>(List.of(good.nextClearBit(0)));
    for (int state = 0; state < successors.length && suspects.size() < MOST_SUSPECTS; state++) {
      if (!good.get(state) && !passed.get(component[state])) {
        suspects.add(state);
        passed.set(component[state]);
      }
    }
    return List.copyOf(suspects);
  }

  /**
   * The guesses that keep a state stuck where the other way would have led nearer to an end. They
   * come in groups, the nearest first.
   */
  List<Set<Guess>> criticalGuesses() {
    int[] distance = distancesToGood();
    Map<Integer, Set<Guess>> critical = new TreeMap<>();
    for (int state = good.nextClearBit(0);
        state < graph.size();
        state = good.nextClearBit(state + 1)) {
      for (List<Arc> move : graph.movesOf(state)) {
        for (Arc won : move) {
          int left = isGood(won.target()) ? 0 : distance[won.target()];
          for (Arc lost : move) {
            if (!isGood(lost.target()) && left < distance[lost.target()]) {
              addTurningPoint(
                  won.label().guesses(),
                  lost.label().guesses(),
                  critical.computeIfAbsent(left, key -> new LinkedHashSet<>()));
            }
          }
        }
      }
    }
    return List.copyOf(critical.values());
  }

  /** For each stuck state, the fewest moves to a good one if guesses go well. */
  private int[] distancesToGood() {
    int[][] predecessors = Components.reversed(stuckSuccessors());
    int[] distance = new int[graph.size()];
    Deque<Integer> pending = new ArrayDeque<>();
    for (int state = good.nextClearBit(0);
        state < graph.size();
        state = good.nextClearBit(state + 1)) {
      boolean borders =
          graph.movesOf(state).stream().flatMap(List::stream).anyMatch(arc -> isGood(arc.target()));
      distance[state] = borders ? 1 : Integer.MAX_VALUE;
      if (borders) {
        pending.add(state);
      }
    }
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (int earlier : predecessors[state]) {
        if (distance[earlier] == Integer.MAX_VALUE) {
          distance[earlier] = distance[state] + 1;
          pending.add(earlier);
        }
      }
    }
    return distance;
  }

  private int[][] stuckSuccessors() {
    int[][] successors = new int[graph.size()][];
    Arrays.setAll(
        successors,
        state ->
            good.get(state)
                ? new int[0]
                : graph.movesOf(state).stream()
                    .flatMap(List::stream)
                    .mapToInt(Arc::target)
                    .filter(target -> !isGood(target))
                    .toArray());
    return successors;
  }

  /** A step that stays in place has no label, so then any of the other's guesses may be the one. */
  private static void addTurningPoint(List<Guess> won, List<Guess> lost, Set<Guess> into) {
    int at = 0;
    while (at < won.size() && at < lost.size() && won.get(at).key() == lost.get(at).key()) {
      at++;
    }
    if (at < lost.size()) {
      into.add(lost.get(at));
    } else {
      won.subList(at, won.size()).forEach(guess -> into.add(guess.otherWay()));
    }
  }

  private boolean isGood(int target) {
    return target >= graph.size() || good.get(target);
  }
}
