package dev.lockcheck.explorer.search;

import java.util.Arrays;
import java.util.BitSet;

/** Strongly connected components, by Kosaraju's two passes, without recursion. */
final class Components {
  private Components() {}

  /** For each node, a number that it shares with exactly the nodes of its component. */
  static int[] of(int[][] successors) {
    int[][] predecessors = reversed(successors);
    int[] component = new int[successors.length];
    Arrays.fill(component, -1);
    int[] finished = postOrder(successors);
    int[] pending = new int[successors.length];
    for (int i = finished.length - 1; i >= 0; i--) {
      int root = finished[i];
      if (component[root] >= 0) {
        continue;
      }
      component[root] = root;
      pending[0] = root;
      for (int top = 1; top > 0; ) {
        for (int earlier : predecessors[pending[--top]]) {
          if (component[earlier] < 0) {
            component[earlier] = root;
            pending[top++] = earlier;
          }
        }
      }
    }
    return component;
  }

  private static int[] postOrder(int[][] successors) {
    int[] order = new int[successors.length];
    int[] path = new int[successors.length];
    int[] followed = new int[successors.length];
    BitSet visited = new BitSet();
    int done = 0;
    for (int root = 0; root < successors.length; root = visited.nextClearBit(root)) {
      visited.set(root);
      path[0] = root;
      for (int top = 0; top >= 0; ) {
        int node = path[top];
        if (followed[node] == successors[node].length) {
          order[done++] = path[top--];
        } else {
          int next = successors[node][followed[node]++];
          if (!visited.get(next)) {
            visited.set(next);
            path[++top] = next;
          }
        }
      }
    }
    return order;
  }

  static int[][] reversed(int[][] successors) {
    int[] counts = new int[successors.length];
    Arrays.stream(successors).flatMapToInt(Arrays::stream).forEach(target -> counts[target]++);
    int[][] predecessors = new int[successors.length][];
    Arrays.setAll(predecessors, node -> new int[counts[node]]);
    for (int node = 0; node < successors.length; node++) {
      for (int target : successors[node]) {
        predecessors[target][--counts[target]] = node;
      }
    }
    return predecessors;
  }
}
