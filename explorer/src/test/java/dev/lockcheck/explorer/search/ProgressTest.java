package dev.lockcheck.explorer.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.search.ProgressGraph.Arc;
import dev.lockcheck.explorer.search.ProgressGraph.Label;
import dev.lockcheck.explorer.symbolic.Guess;
import dev.lockcheck.explorer.symbolic.Guess.Descent;
import dev.lockcheck.explorer.symbolic.Taint;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final List<List<Arc>> END = List.of();
  private static final Descent FELL = new Descent(1, 1, 100);
  private static final Descent RESET = new Descent(1, Descent.RESET, 0);

  @Test
  void aForkLeadsToAnEndOnlyIfBothSidesDo() {
    assertThat(stuck(List.of(move(to(1), to(2))), END, List.of(move(to(1))))).isEmpty();
    assertThat(stuck(List.of(move(to(1), to(2))), END, List.of(move(to(0))))).containsExactly(0, 2);
    assertThat(stuck(List.of(move(to(1), to(0))), END)).containsExactly(0);
  }

  @Test
  void oneGoodMoveIsEnoughEvenIfItLeadsBack() {
    assertThat(
            stuck(
                END,
                List.of(move(to(0))),
                List.of(move(to(3), to(1)), move(to(0), to(1))),
                List.of(move(to(2)))))
        .isEmpty();
  }

  @Test
  void aLoopEndsIfARankingFunctionFallsInIt() {
    assertThat(stuck(END, List.of(move(to(0), to(2, FELL))), List.of(move(to(1))))).isEmpty();
  }

  @Test
  void aResetInTheSameLoopUndoesThat() {
    assertThat(stuck(END, List.of(move(to(0), to(2, FELL))), List.of(move(to(1, RESET)))))
        .containsExactly(1, 2);
  }

  @Test
  void soDoesAChangeOfPace() {
    assertThat(
            stuck(
                END,
                List.of(move(to(0), to(2, FELL))),
                List.of(move(to(0), to(1, new Descent(1, -1, 100))))))
        .containsExactly(1, 2);
  }

  @Test
  void anOuterLoopMayResetAnInnerOneIfItEndsItself() {
    List<List<Arc>> inner = List.of(move(to(2), to(1, FELL)));
    assertThat(stuck(END, inner, List.of(move(to(0), to(1, RESET, new Descent(2, 1, 100))))))
        .isEmpty();
    assertThat(stuck(END, inner, List.of(move(to(0), to(1, RESET))))).containsExactly(1, 2);
  }

  @Test
  void aLoopThatEndsInATrapIsStuck() {
    assertThat(stuck(END, List.of(move(to(2), to(1, FELL))), List.of(move(to(2)))))
        .containsExactly(1, 2);
  }

  private static List<Arc> move(Arc... arcs) {
    return List.of(arcs);
  }

  private static Arc to(int target, Descent... descents) {
    return new Arc(
        target,
        new Label(0, 0, List.of(new Guess(0, 1, Taint.COUNTER, List.of(), List.of(descents))), 0));
  }

  /** Each state is its moves. */
  @SafeVarargs
  private static List<Integer> stuck(List<List<Arc>>... states) {
    ProgressGraph graph = new ProgressGraph();
    for (List<List<Arc>> moves : states) {
      graph.addState(moves.isEmpty());
      moves.forEach(graph::addMove);
    }
    Progress progress = new Progress(graph, graph.ends(), true);
    return IntStream.range(0, states.length).filter(progress::isStuck).boxed().toList();
  }
}
