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
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The steps that a thread can take from a state, always in the same order. */
final class Successors {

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
    return of(state, index, style, style.isConcrete());
  }

  List<Step> of(State state, int index, Step.Style style, boolean keepsIdle) {
    VmThread thread = state.threads[index];
    List<Step> steps = new ArrayList<>(2);
    Stall stall = stallAwaitedBy(state, thread);
    Choices choices = new Choices();
    do {
      Step step = one(state, index, choices, style, stall.isSeen());
      if (step != null && (keepsIdle || !isIdle(state, thread, step))) {
        step.script = choices.script();
        step.stallGuesses = stall.guesses();
        step.route = choices.route();
        steps.add(step);
      }
    } while (choices.advance());
    if (!style.isConcrete()) {
      RacingReads.judge(this, steps);
    }
    return steps;
  }

  /** One step at random; null if that one describes no execution or does nothing. */
  @Nullable Step any(State state, int index, RandomGenerator dice) {
    VmThread thread = state.threads[index];
    Step step =
        one(
            state,
            index,
            Choices.random(dice),
            Step.Style.ABSTRACT,
            stallAwaitedBy(state, thread).isSeen());
    return step == null || isIdle(state, thread, step) ? null : step;
  }

  private Stall stallAwaitedBy(State state, VmThread thread) {
    return thread.wait == VmThread.Wait.FOR_STALL
        ? Stall.of(this, state, state.object(thread.waitsFor).threadNumber)
        : Stall.NONE;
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
        && !RacingReads.mayHideAChoice(step)
        && step.thread.isUnchangedFrom(thread)
        && !step.state.memory.changedPlainView(step, before.memory);
  }
}
