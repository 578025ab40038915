package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Fingerprint;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.vm.Machine;
import dev.lockcheck.explorer.vm.Stepper;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The steps that a thread can take from a state, always in the same order. */
final class Successors {
  private static final int MAX_STALL_STATES = 2000;

  final Machine machine;
  final Precision precision;
  final Limits limits;

  private final Stepper stepper;
  private final Fingerprint fingerprint;

  Successors(Machine machine, Query query, Precision precision, Limits limits) {
    this.machine = machine;
    this.precision = precision;
    this.limits = limits;
    this.stepper = new Stepper(machine, query, precision);
    this.fingerprint = new Fingerprint(precision);
  }

  State initial(Memory memory) {
    return stepper.initial(memory.copy());
  }

  /** Also drops the state's garbage, which every state needs before it is stepped from. */
  StateKey keyOf(State state) {
    return fingerprint.take(state);
  }

  StateKey keyOf(Step step) {
    if (step.key == null) {
      step.key = keyOf(step.state);
    }
    return step.key;
  }

  List<Step> of(State state, int index) {
    return of(state, index, Step.Style.ABSTRACT);
  }

  List<Step> of(State state, int index, Step.Style style) {
    VmThread thread = state.threads[index];
    List<Step> steps = new ArrayList<>(2);
    boolean stallSeen = seesStall(state, thread);
    Choices choices = new Choices();
    do {
      Step step = one(state, index, choices, style, stallSeen);
      if (step != null && (style.isConcrete() || !isIdle(state, thread, step))) {
        step.script = choices.withoutGuesses();
        step.route = choices.route();
        steps.add(step);
      }
    } while (choices.advance());
    if (!style.isConcrete() && !precision.coarsening.folds()) {
      dropHarmlessRaces(steps);
    }
    return steps;
  }

  /** One step at random; null if that one describes no execution or does nothing. */
  @Nullable Step any(State state, int index, RandomGenerator dice) {
    VmThread thread = state.threads[index];
    Step step =
        one(state, index, Choices.random(dice), Step.Style.ABSTRACT, seesStall(state, thread));
    return step == null || isIdle(state, thread, step) ? null : step;
  }

  private boolean seesStall(State state, VmThread thread) {
    return thread.wait == VmThread.Wait.FOR_STALL && isStalled(state, thread.waitsFor);
  }

  /**
   * A racing read, such as of a lock's owner, is harmless if it ends as a read in order does. Any
   * other can put the volatile order at odds with the order of the search.
   */
  private void dropHarmlessRaces(List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (step.readRacily && hasOrderlyTwin(step, steps)) {
        steps.remove(i);
      } else if (step.readRacily && !precision.isOutdated()) {
        precision.note(Precision.Feature.PARTIAL_ORDER);
      }
    }
  }

  private boolean hasOrderlyTwin(Step racing, List<Step> steps) {
    for (Step other : steps) {
      if (!other.readRacily
          && (other.guaranteed || !racing.guaranteed)
          && racing.failure == null
          && other.failure == null
          && other.outcomes.equals(racing.outcomes)
          && other.thread.isUnchangedFrom(racing.thread)
          && keyOf(other).equals(keyOf(racing))) {
        return true;
      }
    }
    return false;
  }

  @Nullable Step one(State state, int index, Choices choices, Step.Style style, boolean stallSeen) {
    Step step = stepper.step(state, index, choices, style, stallSeen);
    limits.tick(step != null && (step.pausedInLoop || !state.concurrent));
    return step;
  }

  /**
   * Whether the step changes nothing but the thread's own view. A larger view only takes choices
   * away, so the state before the step already has every behaviour of the state after it.
   */
  private boolean isIdle(State before, VmThread thread, Step step) {
    return precision.uses(Reduction.IDLE_SPINS)
        && !step.changedShared
        && step.failure == null
        && step.outcomes.isEmpty()
        && step.thread.isUnchangedFrom(thread)
        && !step.state.memory.changedPlainView(step, before.memory);
  }

  /**
   * Whether the thread is blocked, or can come back to this state by guaranteed steps of its own.
   */
  private boolean isStalled(State start, long self) {
    int number = start.object(self).threadNumber;
    if (start.indexOf(number) < 0) {
      return false;
    }
    StateKey origin = keyOf(start.copy());
    Set<StateKey> visited = new HashSet<>();
    Deque<State> pending = new ArrayDeque<>(List.of(start));
    boolean moves = false;
    while (!pending.isEmpty() && visited.size() < MAX_STALL_STATES) {
      State state = pending.remove();
      Choices choices = new Choices();
      do {
        Step step = one(state, state.indexOf(number), choices, Step.Style.ABSTRACT, false);
        if (step != null && step.guaranteed) {
          moves = true;
          StateKey key = keyOf(step.state);
          if (key.equals(origin)) {
            return true;
          }
          if (step.failure == null
              && !step.thread.hasEnded()
              && step.thread.wait != VmThread.Wait.PAUSED
              && visited.add(key)) {
            pending.add(step.state);
          }
        }
      } while (choices.advance());
    }
    return !moves;
  }
}
