package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Clock;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Delays;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.VmThread;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One concrete run under sequential consistency, in which threads take turns. */
final class Simulation {
  private static final int STEPS_A_TURN = 64;
  private static final int SHOWN_FIRST = 24;
  private static final int SHOWN_LAST = 8;

  final List<String> outcomes = new ArrayList<>();

  private final Successors successors;
  private final Clock.@Nullable Steady clock;
  private int steps;

  /** On a steady clock, a failing run is made again, to show how it begins and ends. */
  Simulation(Successors successors, Clock.@Nullable Steady clock) {
    this.successors = successors;
    this.clock = clock;
  }

  @Nullable Violation toEnd() {
    Violation violation = run(step -> false);
    int length = steps;
    return violation == null || clock == null
        ? violation
        : run(step -> step < SHOWN_FIRST || step >= length - SHOWN_LAST);
  }

  private @Nullable Violation run(IntPredicate isShown) {
    State state = successors.initial(Memory.SEQUENTIAL);
    int turn = 0;
    int stepsATurn = clock == null ? STEPS_A_TURN : clock.stepsATurn();
    SplittableRandom dice = new SplittableRandom(clock == null ? 0 : clock.seed());
    int left = stepsATurn;
    int hidden = 0;
    for (steps = 0; !state.isFinal(); steps++) {
      int index = turn % state.threads.length;
      if (isShown.test(steps) && hidden > 0) {
        String text = "goes on like this for " + hidden + " more steps";
        state.record(
            new Event(
                state.threads[index].number, Event.Kind.NOTE, null, text, null, false, List.of()));
      }
      hidden = isShown.test(steps) ? 0 : hidden + 1;
      Step step =
          successors.one(
              state,
              index,
              new Choices(),
              new Step.Style(clock == null ? 0 : dice.nextInt(Delays.MOST), isShown.test(steps)),
              true);
      successors.limits.stored(steps + 1);
      boolean moved = step != null && step.guaranteed;
      if (step != null && moved) {
        outcomes.addAll(step.outcomes);
        if (step.failure != null) {
          return Replay.violationOf(step.failure, step.state.events());
        }
        state = step.state;
        if (!state.concurrent || steps % STEPS_A_TURN == 0) {
          successors.keyOf(state);
        }
      }
      if (step != null && !moved && clock != null) {
        // Time also passes for a thread that waits with no timeout.
        state = state.copy();
        state.elapsed = state.elapsed.pausing(clock.tick(state.elapsed.steps()), true);
      }
      state.elapsed = state.elapsed.withSteps(state.elapsed.steps() + 1);
      if (step == null || !moved || step.thread.wait != VmThread.Wait.NONE || --left == 0) {
        turn++;
        left = stepsATurn;
      }
    }
    return null;
  }
}
