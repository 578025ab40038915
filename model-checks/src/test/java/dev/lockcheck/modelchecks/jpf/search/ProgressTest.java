package dev.lockcheck.modelchecks.jpf.search;

import static dev.lockcheck.modelchecks.jpf.search.Machine.Certainty.SURE;
import static dev.lockcheck.modelchecks.jpf.search.Machine.Certainty.TIMED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.jpf.search.Machine.Next;
import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StateGraph graph = new StateGraph();

  private record Says(boolean answer) implements Progress.Witness {
    @Override
    public boolean endsSoon(Edge wait) {
      return answer;
    }

    @Override
    public boolean isTakenAtLast(Edge exit, IntPredicate loop, Effort effort) {
      return answer;
    }
  }

  @Test
  void aGuessWhoseSidesBothEndNeedsNoWitness() {
    edge(0, 1, Next.GUESS, SURE);
    edge(1, 2, Next.THREAD, SURE);
    edge(1, 3, Next.END, SURE);
    edge(2, 3, Next.END, SURE);
    assertThat(unproven(false)).isEmpty();
  }

  @Test
  void aGuessIsNoWayOutOfALoopWithoutAWitness() {
    edge(0, 1, Next.GUESS, SURE);
    edge(1, 1, Next.GUESS, SURE);
    edge(1, 2, Next.END, SURE);
    assertThat(unproven(false)).containsExactly(0, 1);
    assertThat(unproven(true)).isEmpty();
  }

  @Test
  void norIsAWaitOfUnknownLength() {
    edge(0, 1, Next.END, TIMED);
    assertThat(unproven(false)).containsExactly(0);
    assertThat(unproven(true)).isEmpty();
  }

  @Test
  void everyExitOfALoopIsTriedBrieflyBeforeAnyIsTriedInFull() {
    edge(0, 1, Next.GUESS, SURE);
    edge(1, 2, Next.GUESS, SURE);
    edge(1, 3, Next.END, SURE);
    edge(2, 1, Next.GUESS, SURE);
    edge(2, 3, Next.END, SURE);
    List<Effort> efforts = new ArrayList<>();
    Progress.Witness needsLong =
        new Progress.Witness() {
          @Override
          public boolean endsSoon(Edge wait) {
            return false;
          }

          @Override
          public boolean isTakenAtLast(Edge exit, IntPredicate loop, Effort effort) {
            efforts.add(effort);
            return effort == Effort.FULL;
          }
        };
    assertThat(Progress.unproven(graph, needsLong).isEmpty()).isTrue();
    assertThat(efforts).containsExactly(Effort.BRIEF, Effort.BRIEF, Effort.FULL);
  }

  private List<Integer> unproven(boolean witnessed) {
    return Progress.unproven(graph, new Says(witnessed)).stream().boxed().toList();
  }

  private void edge(int from, int to, Next next, Certainty certainty) {
    graph.add(
        from, new Transition(graph.edgesFrom(from).size(), 1, to, next, certainty, null, null));
  }
}
