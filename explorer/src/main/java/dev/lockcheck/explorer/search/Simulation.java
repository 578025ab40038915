package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One concrete run under sequential consistency, in which threads take a step each in turn. */
final class Simulation {
  final List<String> outcomes = new ArrayList<>();

  private final Successors successors;

  Simulation(Successors successors) {
    this.successors = successors;
  }

  @Nullable Violation toEnd() {
    State state = successors.initial(Memory.SEQUENTIAL);
    for (int turn = 0; !state.isFinal(); turn++) {
      Step step =
          successors.one(
              state, turn % state.threads.length, new Choices(), new Step.Style(0, false), true);
      successors.limits.stored(turn + 1);
      if (step != null && step.guaranteed) {
        outcomes.addAll(step.outcomes);
        if (step.failure != null) {
          return Replay.violationOf(step.failure, List.of());
        }
        state = step.state;
        successors.keyOf(state);
      }
    }
    return null;
  }
}
