package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Delays;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.symbolic.Range;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a path from the search again with concrete values, and so makes its trace. Where the path
 * took a time or a random number, a few are tried; where it let a counter leap, the thread spins
 * until the counter gets there. What cannot be replayed is never reported.
 */
final class Replay {
  private static final int FEW_SPINS = 300;

  private static final int STEPS_AN_ITERATION = 16;
  private static final int ATTEMPTS = 3000;

  /** While there is havoc, a finer search is a better use of time. */
  private static final int FEW_ATTEMPTS = 100;

  private static final int RANDOM_PICKS = 8;
  private static final int INTO_LOOP = -1;
  private static final int SHOWN_SPINS = 2;
  private static final int[] NO_CHOICES = {};

  private final Successors successors;
  private final Memory memory;
  private int spinLimit;
  private long spinsLeft;

  /** A point to come back to: the path's step at {@code index}, with the next draw to try. */
  private record Branch(int index, State state, int draw, @Nullable Step last) {}

  Replay(Successors successors, Memory memory) {
    this.successors = successors;
    this.memory = memory;
  }

  static Violation violationOf(Step.Failure failure, List<Event> trace) {
    return failure.label().isEmpty()
        ? new Violation.Uncaught(failure.message(), failure.thread(), trace)
        : new Violation.Failed(failure.label(), failure.message(), failure.thread(), trace);
  }

  @Nullable List<Event> reaching(List<Step> path, String outcome) {
    return follow(
        path,
        end -> end.last != null && end.last.outcomes.contains(outcome) ? end.state.events() : null);
  }

  @Nullable Violation failing(List<Step> path) {
    return follow(path, Replay::failureAt);
  }

  @Nullable Violation stuck(List<Step> path) {
    boolean exact = !successors.precision.havoc.hasUnknowns();
    return follow(
        path,
        end -> {
          Violation failure = failureAt(end);
          Standstill standstill = new Standstill(successors);
          return failure != null || !(exact || standstill.isStuck(end.state))
              ? failure
              : standstill.describe(end.state);
        });
  }

  private static @Nullable Violation failureAt(Branch end) {
    return end.last == null || end.last.failure == null
        ? null
        : violationOf(end.last.failure, end.state.events());
  }

  private <T> @Nullable T follow(List<Step> path, Function<Branch, @Nullable T> judge) {
    long leap = path.stream().mapToLong(step -> step.leap).max().orElse(0);
    if (path.stream().anyMatch(step -> step.overflowed != 0)) {
      return null;
    }
    int attempts = successors.precision.havoc.tracksAll() ? ATTEMPTS : FEW_ATTEMPTS;
    int needed =
        leap > Counter.REPLAYABLE
            ? 0
            : (int) Math.min(Counter.REPLAYABLE, STEPS_AN_ITERATION * leap);
    for (int limit : needed > FEW_SPINS ? List.of(FEW_SPINS, needed) : List.of(FEW_SPINS)) {
      spinLimit = limit;
      spinsLeft = limit + 20L * FEW_SPINS;
      Deque<Branch> branches = new ArrayDeque<>();
      branches.push(new Branch(0, successors.initial(memory), 0, null));
      for (int attempt = 0; attempt < attempts + path.size() && !branches.isEmpty(); attempt++) {
        Branch branch = branches.pop();
        if (branch.index == path.size() || (branch.last != null && branch.last.failure != null)) {
          T verdict = judge.apply(branch);
          if (verdict != null) {
            return verdict;
          }
        } else {
          tryToAdvance(path, branch, branches);
        }
      }
    }
    return null;
  }

  /**
   * Extra turns of a loop may leave more writes than a state can hold, which ends only this try.
   */
  private void tryToAdvance(List<Step> path, Branch branch, Deque<Branch> branches) {
    try {
      advance(path, branch, branches);
    } catch (LimitReached e) {
      if (successors.limits.isUsedUp()) {
        throw e;
      }
    }
  }

  private void advance(List<Step> path, Branch branch, Deque<Branch> branches) {
    Step wanted = path.get(branch.index);
    int number = wanted.thread.number;
    int index = branch.state.indexOf(number);
    if (branch.draw == INTO_LOOP) {
      Step looping =
          spinUntil(
              Objects.requireNonNull(branch.last), wanted, INTO_LOOP, step -> step.pausedInLoop);
      if (looping != null) {
        branches.push(new Branch(branch.index + 1, looping.state, 0, looping));
      }
      return;
    }
    if (wanted.stallSeen
        && successors.precision.havoc.hasUnknowns()
        && !seesStall(branch.state, index)) {
      return;
    }
    // A concrete step runs through the local loops in which the search pauses.
    boolean alreadyRun = resumesLoop(path, branch.index) && wanted.phase == Step.Phase.FRESH;
    Step step =
        alreadyRun || index < 0
            ? null
            : step(branch.state, number, wanted.script, branch.draw, true);
    if (step != null && step.drew && branch.draw + 1 < drawsIn(step)) {
      branches.push(new Branch(branch.index, branch.state, branch.draw + 1, branch.last));
    }
    if (alreadyRun) {
      branches.push(new Branch(branch.index + 1, branch.state, 0, branch.last));
      return;
    }
    if (step != null
        && wanted.pausedInLoop
        && !step.pausedInLoop
        && isLastOfThread(path, branch.index)) {
      // The loop may be where the thread is left for good, if it first spins long enough.
      branches.push(new Branch(branch.index, step.state, INTO_LOOP, step));
    } else if (step != null && !matches(step, wanted)) {
      step = spinUntil(step, wanted, branch.draw, next -> matches(next, wanted));
    }
    if (step != null) {

      branches.push(new Branch(branch.index + 1, step.state, 0, step));
    }
  }

  private int drawsIn(Step step) {
    return step.clockReadings == 0
        ? Delays.MOST
        : Math.max(successors.precision.delays.count(), RANDOM_PICKS);
  }

  private boolean seesStall(State state, int index) {
    int awaited =
        index < 0 || state.threads[index].wait != VmThread.Wait.FOR_STALL
            ? -1
            : state.object(state.threads[index].waitsFor).threadNumber;
    return state.indexOf(awaited) >= 0 && Stall.isCertain(successors, state, awaited);
  }

  private static boolean isLastOfThread(List<Step> path, int index) {
    int number = path.get(index).thread.number;
    return path.stream().skip(index + 1L).noneMatch(step -> step.thread.number == number);
  }

  private static boolean resumesLoop(List<Step> path, int index) {
    for (int i = index - 1; i >= 0; i--) {
      if (path.get(i).thread.number == path.get(index).thread.number) {
        return path.get(i).pausedInLoop;
      }
    }
    return false;
  }

  /** Lets the thread run on alone, within its call, until it is where the path wants it. */
  private @Nullable Step spinUntil(Step first, Step wanted, int draw, Predicate<Step> hasArrived) {
    Step step = first;
    int number = wanted.thread.number;
    for (int spins = 1; spins <= spinLimit && spinsLeft-- > 0; spins++) {
      if (step.thread.hasEnded() || step.thread.calls > wanted.thread.calls) {
        return null;
      }
      Step next = step(step.state, number, NO_CHOICES, draw, spins <= SHOWN_SPINS);
      if (next == null
          || (!next.changedShared && !next.drew && next.thread.isUnchangedFrom(step.thread))) {
        return null;
      }
      if (hasArrived.test(next)) {
        if (spins <= SHOWN_SPINS) {
          return next;
        }
        if (spins > SHOWN_SPINS + 1) {
          String text = "goes on like this for " + (spins - SHOWN_SPINS - 1) + " more steps";
          step.state.record(new Event(number, Event.Kind.NOTE, null, text, null, false, List.of()));
        }
        return step(step.state, number, NO_CHOICES, draw, true);
      }
      spinsLeft -= next.pausedInLoop ? spinLimit : 0;
      step = next;
    }
    return null;
  }

  private @Nullable Step step(State state, int number, int[] script, int draw, boolean logged) {
    Step step =
        successors.one(
            state,
            state.indexOf(number),
            Choices.following(script),
            draw == INTO_LOOP ? new Step.Style(0, logged, false) : new Step.Style(draw, logged),
            true);
    if (step != null && (logged || memory != Memory.SEQUENTIAL || spinsLeft % 64 == 0)) {
      successors.keyOf(step);
    }
    return step;
  }

  /**
   * Whether the concrete step ended as the path's step did, or failed, which is evidence enough.
   */
  private boolean matches(Step step, Step wanted) {
    if (step.failure != null || wanted.pausedInLoop) {
      return true;
    }
    VmThread thread = step.thread;
    if (wanted.failure != null || !thread.isAtSamePlace(wanted.thread)) {
      return false;
    }
    for (int i = 0; i < thread.slots.length; i++) {
      long value = thread.slots[i];
      long pattern = wanted.thread.slots[i];
      if (Values.isUnknown(pattern)
          ? !isWithin(value, successors.machine.numbers.range(pattern, wanted.state.variables))
          : value != pattern && !Values.isReference(pattern)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWithin(long value, Range range) {
    return range.sort() != Range.Sort.COUNT
        || range.taint().clock()
        || range.contains(successors.machine.numbers.exact(value));
  }
}
