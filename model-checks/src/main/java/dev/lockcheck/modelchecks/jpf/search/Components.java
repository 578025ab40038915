package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Strongly connected components, by Kosaraju's two passes. Spurious edges are left out. */
final class Components {
  private Components() {}

  /** Each state's component, numbered so that no edge leads to a higher number. */
  static int[] of(StateGraph graph) {
    int[] component = new int[graph.size()];
    int count = 0;
    for (int root : latestFinishedFirst(graph)) {
      if (component[root] != 0) {
        continue;
      }
      component[root] = --count;
      Deque<Integer> open = new ArrayDeque<>(List.of(root));
      while (!open.isEmpty()) {
        for (Edge edge : graph.edgesTo(open.pop())) {
          if (!edge.isSpurious() && component[edge.from()] == 0) {
            component[edge.from()] = count;
            open.push(edge.from());
          }
        }
      }
    }
    return component;
  }

  private static Deque<Integer> latestFinishedFirst(StateGraph graph) {
    record Visit(int state, Iterator<Edge> rest) {}
    Deque<Integer> finished = new ArrayDeque<>();
    Deque<Visit> path = new ArrayDeque<>();
    boolean[] seen = new boolean[graph.size()];
    for (int root = 0; root < graph.size(); root++) {
      if (!seen[root]) {
        seen[root] = true;
        path.push(new Visit(root, graph.edgesFrom(root).iterator()));
      }
      while (!path.isEmpty()) {
        if (!path.element().rest().hasNext()) {
          finished.push(path.pop().state());
          continue;
        }
        Edge edge = path.element().rest().next();
        if (!edge.isSpurious() && !seen[edge.to()]) {
          seen[edge.to()] = true;
          path.push(new Visit(edge.to(), graph.edgesFrom(edge.to()).iterator()));
        }
      }
    }
    return finished;
  }
}
