package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import java.util.SplittableRandom;

/**
 * Seeded random runs between passes. They reach deep states early, and so refute in a moment the
 * assumptions that a breadth-first pass would reach only after much work that is then lost.
 */
final class Scouting {
  private static final int WORTH_IT_FROM = 500;
  private static final int STEPS_A_STATE = 4;
  private static final int RUN_LENGTH = 400;
  private static final int MAX_STEPS = 60_000;

  private final Successors successors;

  Scouting(Successors successors) {
    this.successors = successors;
  }

  /** Spends less than the pass that was just lost did. */
  void learnMore(Memory memory, int lostStates) {
    SplittableRandom random = new SplittableRandom(lostStates);
    int budget = lostStates < WORTH_IT_FROM ? 0 : Math.min(STEPS_A_STATE * lostStates, MAX_STEPS);
    while (budget > 0) {
      successors.precision.restart(memory);
      budget -= 1 + run(successors.initial(memory), random);
    }
  }

  /** Stops at the first refinement, since the state no longer fits the assumptions after it. */
  private int run(State initial, SplittableRandom random) {
    State state = initial;
    int thread = 0;
    int stickiness = 2 << random.nextInt(4);
    int length = 0;
    for (;
        length < RUN_LENGTH && !state.isFinal() && !successors.precision.isOutdated();
        length++) {
      if (thread >= state.threads.length || random.nextInt(stickiness) == 0) {
        thread = random.nextInt(state.threads.length);
      }
      Step step = successors.any(state, thread, random);
      if (step == null) {
        thread = random.nextInt(state.threads.length);
        continue;
      }
      if (step.failure != null) {
        break;
      }
      state = step.state;
      successors.keyOf(step);
    }
    return length;
  }
}
