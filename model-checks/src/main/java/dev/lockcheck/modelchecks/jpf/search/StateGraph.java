package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.jpf.search.Machine.Next;
import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Every transition that the search took. JPF itself keeps none, and so cannot judge progress. */
final class StateGraph {
  /** The target of a transition that ended in a violation. */
  static final int VIOLATION = -1;

  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final List<Next> kinds = new ArrayList<>();
  private final BitSet expanded = new BitSet();

  record Edge(int from, int choice, int thread, int to, Certainty certainty) {}

  StateGraph() {
    addState(Next.THREAD);
  }

  int size() {
    return outgoing.size();
  }

  /** Returns whether the transition led to a new state. */
  boolean add(int from, Transition step) {
    int to = step.halt() == null ? step.target() : VIOLATION;
    outgoing.get(from).add(new Edge(from, step.choice(), step.thread(), to, step.certainty()));
    if (to < size()) {
      return false;
    }
    addState(step.next());
    return true;
  }

  /** Says that all of the state's transitions have been added. */
  void markExpanded(int state) {
    expanded.set(state);
  }

  List<Edge> edgesFrom(int state) {
    return outgoing.get(state);
  }

  boolean choosesThread(int state) {
    return kinds.get(state) == Next.THREAD;
  }

  /**
   * The states from which no end can be reached by transitions at least as certain as {@code
   * weakest}. A state that was not expanded gets the benefit of the doubt.
   */
  BitSet stuck(Certainty weakest) {
    BitSet hopeful = new BitSet();
    for (int state = 0; state < size(); state++) {
      if (!expanded.get(state) || edgesFrom(state).stream().anyMatch(e -> e.to() == VIOLATION)) {
        hopeful.set(state);
      }
    }
    BitSet stuck = closure(hopeful, neighbours(weakest, false));
    stuck.flip(0, size());
    return stuck;
  }

  /** States that a stuck one leads to, and that the threads then go round for ever. */
  BitSet trap(int stuck) {
    List<List<Integer>> successors = neighbours(Certainty.EARLY, true);
    List<List<Integer>> predecessors = neighbours(Certainty.EARLY, false);
    int candidate = stuck;
    while (true) {
      BitSet only = new BitSet();
      only.set(candidate);
      BitSet ahead = closure(only, successors);
      BitSet noReturn = (BitSet) ahead.clone();
      noReturn.andNot(closure(only, predecessors));
      if (noReturn.isEmpty()) {
        return ahead;
      }
      candidate = noReturn.length() - 1;
    }
  }

  /** A shortest path whose last edge satisfies {@code goal}, over the edges that are allowed. */
  Optional<List<Edge>> shortestPath(int start, Predicate<Edge> goal, Predicate<Edge> allowed) {
    Edge[] arrivals = new Edge[size()];
    Deque<Integer> queue = new ArrayDeque<>(Set.of(start));
    while (!queue.isEmpty()) {
      for (Edge edge : edgesFrom(queue.remove())) {
        if (!allowed.test(edge)) {
          continue;
        }
        if (goal.test(edge)) {
          List<Edge> path = new ArrayList<>();
          for (Edge back = edge; back != null; back = arrivals[back.from()]) {
            path.add(back);
          }
          Collections.reverse(path);
          return Optional.of(path);
        }
        if (edge.to() != VIOLATION && edge.to() != start && arrivals[edge.to()] == null) {
          arrivals[edge.to()] = edge;
          queue.add(edge.to());
        }
      }
    }
    return Optional.empty();
  }

  private void addState(Next kind) {
    outgoing.add(new ArrayList<>(2));
    kinds.add(kind);
  }

  private List<List<Integer>> neighbours(Certainty weakest, boolean forwards) {
    List<List<Integer>> neighbours = new ArrayList<>(size());
    outgoing.forEach(edges -> neighbours.add(new ArrayList<>(2)));
    for (List<Edge> edges : outgoing) {
      for (Edge edge : edges) {
        if (edge.to() != VIOLATION && edge.certainty().compareTo(weakest) <= 0) {
          neighbours
              .get(forwards ? edge.from() : edge.to())
              .add(forwards ? edge.to() : edge.from());
        }
      }
    }
    return neighbours;
  }

  private static BitSet closure(BitSet seeds, List<List<Integer>> neighbours) {
    BitSet reached = (BitSet) seeds.clone();
    Deque<Integer> queue = new ArrayDeque<>(seeds.stream().boxed().toList());
    while (!queue.isEmpty()) {
      for (int neighbour : neighbours.get(queue.remove())) {
        if (!reached.get(neighbour)) {
          reached.set(neighbour);
          queue.add(neighbour);
        }
      }
    }
    return reached;
  }
}
