package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.search.ProgressGraph.Arc;
import dev.lockcheck.explorer.symbolic.Guess;
import dev.lockcheck.explorer.symbolic.Horizon;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the states from which one thread, running alone, gets to a good state although guesses go
 * against it, because no loop on the way can be kept up for ever.
 *
 * <p>Let the thread pick its moves at random. If it never arrives, the nodes that it visits again
 * and again form an end component (de Alfaro, 1997): they are strongly connected, and each of their
 * moves has an arc among them. No ranking function falls there for ever without a reset, so arcs on
 * which one would are taken away. What then can be kept clear of all end components arrives.
 */
final class Termination {
  private static final int ARRIVED = -1;

  private final BitSet good;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Long, Integer> numbers = new HashMap<>();

  /** A state and one of its threads. */
  private record Node(int state, List<List<Link>> moves) {}

  private static final class Link {
    final int target;
    final List<Guess.Descent> descents;
    final long waited;
    boolean isFinite;

    Link(int target, ProgressGraph.Label label) {
      List<Guess> guesses = label.guesses();
      this.waited = label.waited();
      this.target = target;
      this.descents =
          guesses.isEmpty()
              ? List.of()
              : guesses.stream().flatMap(guess -> guess.descents().stream()).toList();
    }
  }

  Termination(ProgressGraph graph, BitSet good) {
    this.good = good;
    for (int state = good.nextClearBit(0);
        state < graph.size();
        state = good.nextClearBit(state + 1)) {
      for (List<Arc> move : graph.movesOf(state)) {
        List<Link> links = new ArrayList<>(move.size());
        for (Arc arc : move) {
          boolean arrives = arc.target() >= graph.size() || good.get(arc.target());
          links.add(
              new Link(arrives ? ARRIVED : numberOf(arc.target(), arc.label().to()), arc.label()));
        }
        nodes.get(numberOf(state, move.get(0).label().from())).moves.add(links);
      }
    }
  }

  /** Adds those states to the good ones; false if there are none. */
  boolean extend() {
    BitSet lost = new BitSet();
    do {
      spread(lost);
    } while (loseEndComponents(lost));
    for (int node = lost.nextClearBit(0); node < nodes.size(); node = lost.nextClearBit(node + 1)) {
      good.set(nodes.get(node).state);
    }
    return lost.nextClearBit(0) < nodes.size();
  }

  private int numberOf(int state, int position) {
    return numbers.computeIfAbsent(
        (long) state << 16 | (position + 1),
        key -> {
          nodes.add(new Node(state, new ArrayList<>(1)));
          return nodes.size() - 1;
        });
  }

  /** Gives up the moves that can lead to a lost node, and loses the nodes that have none left. */
  private void spread(BitSet lost) {
    int[][] predecessors = Components.reversed(successors(lost, false));
    Deque<Integer> pending = new ArrayDeque<>(IntStream.range(0, nodes.size()).boxed().toList());
    while (!pending.isEmpty()) {
      int node = pending.remove();
      List<List<Link>> moves = nodes.get(node).moves;
      moves.removeIf(
          move -> move.stream().anyMatch(link -> link.target != ARRIVED && lost.get(link.target)));
      if (moves.isEmpty() && !lost.get(node)) {
        lost.set(node);
        Arrays.stream(predecessors[node]).forEach(pending::add);
      }
    }
  }

  private boolean loseEndComponents(BitSet lost) {
    nodes.forEach(node -> node.moves.forEach(move -> move.forEach(link -> link.isFinite = false)));
    BitSet outside = (BitSet) lost.clone();
    boolean shrank = true;
    while (shrank) {
      int[] component = Components.of(successors(outside, true));
      shrank = dropLeavers(component, outside);
      shrank |= dropFiniteLinks(component, outside);
    }
    outside.flip(0, nodes.size());
    lost.or(outside);
    return !outside.isEmpty();
  }

  private int[][] successors(BitSet without, boolean onlyInfinite) {
    int[][] successors = new int[nodes.size()][];
    Arrays.setAll(
        successors,
        node ->
            without.get(node)
                ? new int[0]
                : nodes.get(node).moves.stream()
                    .flatMap(List::stream)
                    .filter(link -> link.target != ARRIVED && !(onlyInfinite && link.isFinite))
                    .mapToInt(link -> link.target)
                    .toArray());
    return successors;
  }

  /** Drops the nodes with a move that is sure to leave their component. */
  private boolean dropLeavers(int[] component, BitSet outside) {
    boolean dropped = false;
    for (int node = outside.previousClearBit(nodes.size() - 1);
        node >= 0;
        node = outside.previousClearBit(node - 1)) {
      int own = component[node];
      if (nodes.get(node).moves.stream()
          .anyMatch(
              move -> move.stream().noneMatch(link -> stays(link, own, component, outside)))) {
        outside.set(node);
        dropped = true;
      }
    }
    return dropped;
  }

  private boolean dropFiniteLinks(int[] component, BitSet outside) {
    Map<List<Long>, Long> paces = new HashMap<>();
    List<Link> ranked = new ArrayList<>();
    long[] longestWait = new long[nodes.size()];
    for (int node = outside.nextClearBit(0);
        node < nodes.size();
        node = outside.nextClearBit(node + 1)) {
      for (List<Link> move : nodes.get(node).moves) {
        for (Link link : move) {
          if (stays(link, component[node], component, outside)) {
            longestWait[component[node]] = Math.max(longestWait[component[node]], link.waited);
            if (!link.descents.isEmpty()) {
              ranked.add(link);
            }

            for (Guess.Descent descent : link.descents) {
              paces.merge(
                  List.of((long) component[node], descent.ranking()),
                  descent.pace(),
                  (one, other) -> one.equals(other) ? one : Guess.Descent.RESET);
            }
          }
        }
      }
    }
    boolean dropped = false;
    for (Link link : ranked) {
      for (Guess.Descent descent : link.descents) {
        // Many short waits are no better than one long one.
        boolean isSoon =
            (double) descent.turns() * longestWait[component[link.target]] < Horizon.WAIT;
        link.isFinite |=
            isSoon
                && paces.getOrDefault(
                        List.of((long) component[link.target], descent.ranking()),
                        Guess.Descent.RESET)
                    != Guess.Descent.RESET;
      }
      dropped |= link.isFinite;
    }
    return dropped;
  }

  private static boolean stays(Link link, int own, int[] component, BitSet outside) {
    return link.target != ARRIVED
        && !link.isFinite
        && !outside.get(link.target)
        && component[link.target] == own;
  }
}
