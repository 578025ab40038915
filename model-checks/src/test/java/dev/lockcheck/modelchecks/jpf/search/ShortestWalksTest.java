package dev.lockcheck.modelchecks.jpf.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.jpf.search.Machine.Next;
import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ShortestWalksTest {
  private static final int LAST = 60;

  private final Run run = new Run(2, Duration.ofMinutes(1));
  private final StateGraph graph = new StateGraph();
  private final Chain machine = new Chain();
  private final Walks walks = new Walks(machine, run, graph);
  private final ShortestWalks shortest = new ShortestWalks(walks, graph, 1);

  ShortestWalksTest() {
    for (int state = Machine.ROOT; state < LAST; state++) {
      graph.add(state, stepTo(state + 1));
    }
  }

  @Test
  void aResumedWalkBringsWhatAReplayWould() {
    for (int target : List.of(30, LAST, 31, 30, 2, Machine.SET_UP, 45)) {
      Walk replayed = walks.start(new Replay(Inputs.steady(1), false));
      assertThat(replayed.follow(graph.pathTo(target))).isTrue();
      long sum = machine.sum;

      Walk resumed = shortest.to(target);
      assertThat(resumed.state()).isEqualTo(target);
      assertThat(machine.sum).isEqualTo(sum);
      assertThat(resumed.replay).usingRecursiveComparison().isEqualTo(replayed.replay);

      // What a witness goes on to do must not reach the checkpoints.
      resumed.replay.inputs.rolls = Inputs.Rolls.SEEDED;
      machine.take(0);
    }
  }

  @Test
  void aSharedWayIsWalkedOnce() {
    for (int target = LAST; target > Machine.SET_UP; target--) {
      shortest.to(target);
    }
    assertThat(machine.steps).isLessThan(3 * LAST);
  }

  @Test
  void seededNumbersAreNeverDrawnTwiceThroughACopy() {
    Inputs inputs = Inputs.steady(2);
    inputs.roll(0, 9);
    assertThatIllegalStateException().isThrownBy(inputs::copy);
  }

  private static Transition stepTo(int state) {
    return new Transition(0, 1, state, Next.VALUE, Certainty.SURE, null, null);
  }

  /** Each step after the set-up waits, and adds a clock reading and a roll to a sum. */
  private final class Chain implements Machine {
    long sum;
    int steps;
    private int state;

    @Override
    public Transition take(int choice) {
      if (state != ROOT) {
        Replay replay = Objects.requireNonNull(run.replay);
        replay.inputs.waitFor(state);
        replay.sourcesRead |= Unknown.CLOCK | Unknown.RANDOM;
        replay.stepped |= 1L << state;
        sum += replay.inputs.readClock() + replay.inputs.roll(0, 9);
      }
      steps++;
      return stepTo(++state);
    }

    @Override
    public Snapshot snapshot() {
      int savedState = state;
      long savedSum = sum;
      return () -> {
        state = savedState;
        sum = savedSum;
      };
    }

    @Override
    public void rewind() {
      state = ROOT;
      sum = 0;
    }

    @Override
    public void commit() {}

    @Override
    public void forget() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Transition next() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int choiceOf(int thread) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void back() {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Position> positions() {
      throw new UnsupportedOperationException();
    }
  }
}
