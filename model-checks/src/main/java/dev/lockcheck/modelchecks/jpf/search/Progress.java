package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * The states from which the end is shown to be reachable, as the attractor of a game: we choose the
 * thread, and an adversary chooses the side of each guess. A guess is won if both its sides are, or
 * if a witness shows that real values keep coming back to the side that is.
 */
final class Progress {
  private final StateGraph graph;
  private final Witness witness;
  private final BitSet won = new BitSet();
  private final Set<Edge> shortWaits = new HashSet<>();
  private final List<Edge> claims = new ArrayList<>();

  private record Attempt(Edge claim, Effort effort) {}

  /** Puts claims about real values to the test. */
  interface Witness {
    /** Whether the timed wait on this edge is short enough to be a way out. */
    boolean endsSoon(Edge wait);

    /** Whether a run that goes round and round within {@code loop} must take this side at last. */
    boolean isTakenAtLast(Edge exit, IntPredicate loop, Effort effort);
  }

  private Progress(StateGraph graph, Witness witness) {
    this.graph = graph;
    this.witness = witness;
  }

  /** The other states, of a graph that is complete and holds no violation. */
  static BitSet unproven(StateGraph graph, Witness witness) {
    Progress progress = new Progress(graph, witness);
    for (int state = 0; state < graph.size(); state++) {
      if (graph.isEnd(state)) {
        progress.win(state);
      }
    }
    if (progress.won.cardinality() < graph.size()) {
      progress.testClaims();
    }
    progress.won.flip(0, graph.size());
    return progress.won;
  }

  /**
   * Those nearest the end come first, as winning them makes most others needless. A claim that
   * fails is the dearest, so all of a loop's exits are tried briefly before any is tried in full.
   */
  private void testClaims() {
    int[] component = Components.of(graph);
    Queue<Attempt> queue =
        new PriorityQueue<>(
            Comparator.<Attempt>comparingInt(attempt -> component[attempt.claim().from()])
                .thenComparing(Attempt::effort));
    while (!claims.isEmpty() || !queue.isEmpty()) {
      claims.forEach(claim -> queue.add(new Attempt(claim, Effort.BRIEF)));
      claims.clear();
      Attempt attempt = queue.remove();
      Edge edge = attempt.claim();
      int from = edge.from();
      if (won.get(from)) {
        continue;
      }
      if (leadsOut(edge)) {
        IntPredicate loop = state -> component[state] == component[from] && !won.get(state);
        if (witness.isTakenAtLast(edge, loop, attempt.effort())) {
          win(from);
        } else if (attempt.effort() == Effort.BRIEF) {
          queue.add(new Attempt(edge, Effort.FULL));
        }
      } else if (witness.endsSoon(edge)) {
        shortWaits.add(edge);
        if (decides(edge)) {
          win(from);
        }
      }
    }
  }

  private void win(int first) {
    won.set(first);
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      for (Edge edge : graph.edgesTo(open.remove())) {
        if (!won.get(edge.from()) && !edge.isSpurious() && decides(edge)) {
          won.set(edge.from());
          open.add(edge.from());
        }
      }
    }
  }

  /** Whether an edge to a state that is won wins its own. If not, it is left for the witness. */
  private boolean decides(Edge edge) {
    boolean decides =
        graph.isGuess(edge.from())
            ? graph.edgesFrom(edge.from()).stream().allMatch(this::leadsOut)
            : leadsOut(edge);
    if (!decides) {
      claims.add(edge);
    }
    return decides;
  }

  private boolean leadsOut(Edge edge) {
    return won.get(edge.to()) && (edge.certainty() == Certainty.SURE || shortWaits.contains(edge));
  }
}
