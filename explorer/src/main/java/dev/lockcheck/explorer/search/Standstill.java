package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.symbolic.Horizon;
import dev.lockcheck.explorer.vm.CallStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Confirms that a concrete state is stuck, and runs it on until each thread is in its last wait.
 */
final class Standstill {
  private static final int MAX_STATES = 500_000;
  private static final int LOOKAHEAD = 120;
  private static final int SWEEPS = 12;
  private static final Step.Style LOGGED = new Step.Style(0, true, false);
  private static final Step.Style QUIET = new Step.Style(0, false, false);

  private final Successors successors;

  Standstill(Successors successors) {
    this.successors = successors;
  }

  /** The concrete state, ready for abstract steps in which no thread stalls. */
  static State withSteadyClock(State concrete) {
    State state = concrete.copy();
    state.variables = state.variables.copy();
    state.variables.steadyFrom(Horizon.EPOCH + state.elapsed.nanos());
    return state;
  }

  /** Whether no guaranteed steps lead to the end within the horizon, however guesses go. */
  boolean isStuck(State start) {
    Set<StateKey> visited = new HashSet<>();
    Deque<State> pending = new ArrayDeque<>(List.of(withSteadyClock(start)));
    while (!pending.isEmpty()) {
      State state = pending.pop();
      if (state.isFinal() || visited.size() > MAX_STATES || successors.precision.isOutdated()) {
        return false;
      }
      for (int thread = 0; thread < state.threads.length; thread++) {
        for (Step step : successors.of(state, thread)) {
          if (step.guaranteed && step.failure == null && visited.add(successors.keyOf(step))) {
            pending.push(step.state);
            new CounterDetector(successors).watch(step);
          }
        }
      }
    }
    return !successors.precision.isOutdated();
  }

  Violation describe(State start) {
    State state = start;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      State before = state;
      for (VmThread thread : before.threads) {
        state = settle(state, thread.number);
      }
      if (state == before) {
        break;
      }
    }
    List<Event> trace = new ArrayList<>(state.events());
    List<Violation.Waiter> waiters = new ArrayList<>();
    for (int index = 0; index < state.threads.length; index++) {
      VmThread thread = state.threads[index];
      if (!thread.daemon && thread.frames[thread.frames.length - 1].origin() != Origin.HARNESS) {
        waiters.add(lastWait(state, index, trace));
      }
    }
    return new Violation.Stuck(waiters, trace);
  }

  /** Runs the thread alone up to the first place that it then keeps coming back to. */
  private State settle(State start, int number) {
    List<List<Instruction>> places = new ArrayList<>();
    List<Integer> calls = new ArrayList<>();
    State state = start;
    while (places.size() < LOOKAHEAD && state.indexOf(number) >= 0) {
      VmThread thread = state.threads[state.indexOf(number)];
      Step step = guaranteedStep(state, number, QUIET);
      if (step == null) {
        break;
      }
      places.add(Arrays.asList(thread.frames));
      calls.add(thread.calls);
      state = step.state;
    }
    int steps = places.size();
    if (steps == LOOKAHEAD) {
      List<List<Instruction>> cycle = places.subList(LOOKAHEAD / 2, LOOKAHEAD);
      for (steps = 0;
          steps < LOOKAHEAD / 2
              && !(cycle.contains(places.get(steps))
                  && calls.get(steps).equals(calls.get(LOOKAHEAD - 1))); ) {
        steps++;
      }
    }
    state = start;
    for (int i = 0; i < steps; i++) {
      Step step = guaranteedStep(state, number, LOGGED);
      state = step == null ? state : step.state;
    }
    return state;
  }

  /** A guaranteed step that takes the thread somewhere; null if it is blocked or spins in place. */
  private @Nullable Step guaranteedStep(State state, int number, Step.Style style) {
    VmThread thread = state.threads[state.indexOf(number)];
    Step step = firstGuaranteed(state, number, style);
    boolean inPlace =
        step == null
            || step.pausedInLoop
            || (!step.changedShared && step.thread.isUnchangedFrom(thread));
    return inPlace ? null : step;
  }

  private @Nullable Step firstGuaranteed(State state, int number, Step.Style style) {
    for (Step step : successors.of(state, state.indexOf(number), style)) {
      if (step.guaranteed && step.failure == null) {
        successors.keyOf(step);
        return step;
      }
    }
    return null;
  }

  /** Adds to the trace one turn of the thread's last loop, or the call in which it is blocked. */
  private Violation.Waiter lastWait(State start, int index, List<Event> trace) {
    VmThread thread = start.threads[index];
    Instruction frame = CallStack.checkedFrame(thread.frames, thread.frames.length);
    var site = frame == null ? null : frame.site();
    State state = start;
    for (int i = 0; i < LOOKAHEAD / 2 && state.indexOf(thread.number) >= 0; i++) {
      Step step = firstGuaranteed(state, thread.number, LOGGED);
      state = step == null ? state : step.state;
      if (step == null || step.pausedInLoop || step.thread.isAtSamePlace(thread)) {
        break;
      }
    }
    List<Event> loop = state.events().subList(start.eventCount(), state.eventCount());
    String how = "spins";
    for (Event event : loop) {
      trace.add(
          new Event(
              event.thread(),
              event.kind(),
              event.site(),
              event.text(),
              event.access(),
              true,
              event.objects()));
    }
    if (loop.isEmpty()) {
      how =
          successors.of(start, index, QUIET).stream()
              .map(step -> step.blocked)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("spins");
      trace.add(
          new Event(thread.number, Event.Kind.SYNCHRONISATION, site, how, null, true, List.of()));
    }
    return new Violation.Waiter(thread.number, site, callOf(thread), how);
  }

  private static String callOf(VmThread thread) {
    int called = thread.frames.length - 1;
    while (called > 0 && thread.frames[called - 1].origin() != Origin.HARNESS) {
      called--;
    }
    return thread.frames[called].method.name + thread.frames[called].method.descriptor;
  }
}
