package dev.lockcheck.modelchecks.jpf.search;

import static dev.lockcheck.modelchecks.jpf.search.Machine.Certainty.SPURIOUS;
import static dev.lockcheck.modelchecks.jpf.search.Machine.Certainty.SURE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.jpf.search.Machine.Next;
import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import org.junit.jupiter.api.Test;

/** In these graphs a state with no edges was never expanded, as an end state never is. */
class StateGraphTest {
  private final StateGraph graph = new StateGraph();

  @Test
  void aSpinWithAWayOutIsNotStuck() {
    edge(0, 0, SURE);
    edge(0, 1, SURE);
    assertThat(graph.stuck().stream()).isEmpty();
  }

  @Test
  void aSpinWithNoWayOutIsStuckAndSoIsWhatLeadsOnlyThere() {
    edge(0, 1, SURE);
    edge(0, 2, SURE);
    edge(2, 3, SURE);
    edge(3, 4, SURE);
    edge(4, 3, SURE);
    assertThat(graph.stuck().stream()).containsExactly(2, 3, 4);
    assertThat(graph.trap(2).stream()).containsExactly(3, 4);
  }

  @Test
  void progressMayNotRestOnLuck() {
    edge(0, 1, SURE);
    edge(1, 2, SURE);
    edge(0, 3, SURE);
    edge(3, 2, SPURIOUS);
    assertThat(graph.stuck().stream()).containsExactly(3);
  }

  @Test
  void aPathIsTheShortestThatIsAllowed() {
    edge(0, 1, SURE);
    edge(1, 2, SURE);
    edge(0, 2, SPURIOUS);
    assertThat(graph.shortestPath(0, edge -> edge.to() == 2, edge -> true).orElseThrow())
        .hasSize(1);
    assertThat(
            graph
                .shortestPath(0, edge -> edge.to() == 2, edge -> edge.certainty() == SURE)
                .orElseThrow())
        .hasSize(2);
  }

  private void edge(int from, int to, Certainty certainty) {
    graph.add(from, new Transition(0, 1, to, Next.THREAD, certainty, null, null));
    graph.markExpanded(from);
  }
}
