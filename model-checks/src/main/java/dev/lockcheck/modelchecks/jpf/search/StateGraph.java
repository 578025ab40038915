package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.jpf.search.Machine.Next;
import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final List<List<Edge>> incoming = new ArrayList<>();
  private final Map<Integer, Edge> firstArrivals = new HashMap<>();

  record Edge(int from, int choice, int thread, int to, Certainty certainty) {
    boolean isSpurious() {
      return certainty == Certainty.SPURIOUS;
    }
  }

  StateGraph() {
    addState(Next.THREAD);
  }

  int size() {
    return outgoing.size();
  }

  /** Returns whether the transition led to a new state. */
  boolean add(int from, Transition step) {
    int to = step.halt() == null ? step.target() : VIOLATION;
    Edge edge = new Edge(from, step.choice(), step.thread(), to, step.certainty());
    outgoing.get(from).add(edge);
    boolean isNew = to >= size();
    if (isNew) {
      addState(step.next());
    }
    if (to != VIOLATION) {
      incoming.get(to).add(edge);
    }
    return isNew;
  }

  /** Says that all of the state's transitions have been added. */
  void markExpanded(int state) {
    expanded.set(state);
  }

  List<Edge> edgesFrom(int state) {
    return outgoing.get(state);
  }

  List<Edge> edgesTo(int state) {
    return incoming.get(state);
  }

  boolean isGuess(int state) {
    return kinds.get(state) == Next.GUESS;
  }

  boolean isEnd(int state) {
    return kinds.get(state) == Next.END;
  }

  boolean choosesThread(int state) {
    return kinds.get(state) == Next.THREAD;
  }

  /**
   * The states from which no end can be reached, even if every guess goes the best way. A state
   * that was not expanded gets the benefit of the doubt.
   */
  BitSet stuck() {
    BitSet hopeful = new BitSet();
    for (int state = 0; state < size(); state++) {
      if (!expanded.get(state) || edgesFrom(state).stream().anyMatch(e -> e.to() == VIOLATION)) {
        hopeful.set(state);
      }
    }
    BitSet stuck = closure(hopeful, false);
    stuck.flip(0, size());
    return stuck;
  }

  /** States that a stuck one leads to, and that the threads then go round for ever. */
  BitSet trap(int stuck) {
    int candidate = stuck;
    while (true) {
      BitSet only = new BitSet();
      only.set(candidate);
      BitSet ahead = closure(only, true);
      BitSet noReturn = (BitSet) ahead.clone();
      noReturn.andNot(closure(only, false));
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

  /** A shortest path from the set-up, in a graph that is complete and holds no violation. */
  List<Edge> pathTo(int state) {
    if (firstArrivals.isEmpty()) {
      Deque<Integer> queue = new ArrayDeque<>(List.of(Machine.SET_UP));
      while (!queue.isEmpty()) {
        for (Edge edge : edgesFrom(queue.remove())) {
          if (edge.to() != Machine.SET_UP && firstArrivals.putIfAbsent(edge.to(), edge) == null) {
            queue.add(edge.to());
          }
        }
      }
    }
    List<Edge> path = new ArrayList<>();
    for (Edge back = firstArrivals.get(state);
        back != null;
        back = firstArrivals.get(back.from())) {
      path.add(back);
    }
    Collections.reverse(path);
    return path;
  }

  /** The fewest allowed edges to a target, from each state that has such a path. */
  Map<Integer, Integer> distancesTo(List<Integer> targets, Predicate<Edge> allowed) {
    Map<Integer, Integer> distances = new HashMap<>();
    targets.forEach(target -> distances.put(target, 0));
    Deque<Integer> queue = new ArrayDeque<>(targets);
    while (!queue.isEmpty()) {
      int state = queue.remove();
      int further = distances.getOrDefault(state, 0) + 1;
      for (Edge edge : edgesTo(state)) {
        if (allowed.test(edge) && distances.putIfAbsent(edge.from(), further) == null) {
          queue.add(edge.from());
        }
      }
    }
    return distances;
  }

  private void addState(Next kind) {
    outgoing.add(new ArrayList<>(2));
    incoming.add(new ArrayList<>(2));
    kinds.add(kind);
  }

  private BitSet closure(BitSet seeds, boolean forwards) {
    BitSet reached = (BitSet) seeds.clone();
    Deque<Integer> queue = new ArrayDeque<>(seeds.stream().boxed().toList());
    while (!queue.isEmpty()) {
      for (Edge edge : (forwards ? outgoing : incoming).get(queue.remove())) {
        int neighbour = forwards ? edge.to() : edge.from();
        if (neighbour != VIOLATION && !edge.isSpurious() && !reached.get(neighbour)) {
          reached.set(neighbour);
          queue.add(neighbour);
        }
      }
    }
    return reached;
  }
}
