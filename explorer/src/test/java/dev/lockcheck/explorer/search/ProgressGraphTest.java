package dev.lockcheck.explorer.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressGraphTest {
  private static final int[][] END = null;

  @Test
  void aForkLeadsToAnEndOnlyIfBothSidesDo() {
    assertThat(firstStuck(new int[][] {{1, 2}}, END, new int[][] {{1}})).isEqualTo(-1);
    assertThat(firstStuck(new int[][] {{1, 2}}, END, new int[][] {{0}})).isZero();
    assertThat(firstStuck(new int[][] {{1, 0}}, END)).isZero();
  }

  @Test
  void oneGoodEdgeIsEnoughEvenIfItLeadsBack() {
    assertThat(firstStuck(END, new int[][] {{0}}, new int[][] {{3, 1}, {0, 1}}, new int[][] {{2}}))
        .isEqualTo(-1);
  }

  /** Each state is its edges, and each edge its targets. */
  private static int firstStuck(int[][]... states) {
    ProgressGraph graph = new ProgressGraph();
    for (int[][] edges : states) {
      graph.addState(edges == null);
      for (int i = 0; edges != null && i < edges.length; i++) {
        graph.addEdge(edges[i]);
      }
    }
    return graph.firstStuck();
  }
}
