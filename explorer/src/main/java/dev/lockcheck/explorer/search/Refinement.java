package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.symbolic.Guess;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes the next pass more precise, where what this one found may be due to unknown numbers. */
final class Refinement {
  /** Nearly all that an {@code int} can count. */
  private static final long BILLIONS = 1L << 30;

  private static final int MAX_TURN_STATES = 2000;

  private final Successors successors;
  private final Precision precision;

  Refinement(Successors successors) {
    this.successors = successors;
    this.precision = successors.precision;
  }

  /** The cheap refinements, which come before any replay. Returns whether it made one. */
  boolean beforeReplay(Search search) {
    Progress stuck = search.stuck();
    if (stuck != null
        && stuck.firstSurelyStuck() < 0
        && stuck.criticalGuesses().stream().anyMatch(this::overcome)) {
      return true;
    }
    List<Step> path = search.pathToFailure();
    if (path != null
        && overcome(path.stream().flatMap(step -> step.stallGuesses.stream()).toList())) {
      return true;
    }
    return precision.havoc.trackMore();
  }

  /** Tries to show that these guesses go the other way in the end. Time mostly suffices. */
  private boolean overcome(Collection<Guess> guesses) {
    List<Guess> onTime = guesses.stream().filter(guess -> guess.taint().clock()).toList();
    return overcomeEach(onTime) || overcomeEach(guesses);
  }

  private boolean overcomeEach(Collection<Guess> guesses) {
    boolean refined = false;
    for (Guess guess : guesses) {
      refined |= precision.havoc.track(guess.taint());
      refined |= precision.rank(guess.key());
    }
    for (Guess guess : refined ? List.<Guess>of() : guesses) {
      for (Counter source : sourcesOf(guess)) {
        refined |= guess.taint().random() && source.sample();
      }
    }
    return refined;
  }

  /** Refines, or gives up. */
  void afterReplay(Confirmation.Doubt doubt) {
    List<Step> path = doubt.path();
    String what = doubt.what();
    if (precision.isOutdated()) {
      return;
    }
    List<Guess> latestFirst = new ArrayList<>();
    for (Step step : path) {
      Counter overflowed = precision.source(step.overflowed);
      if (overflowed != null) {
        settleOverflow(overflowed, path, step, what);
        return;
      }
      latestFirst.addAll(step.guesses);
      latestFirst.addAll(step.stallGuesses);
    }
    latestFirst.addAll(doubt.critical());
    Collections.reverse(latestFirst);
    if (refineTime(latestFirst.stream().filter(guess -> guess.taint().clock()).toList())) {
      return;
    }
    List<Counter> sources =
        latestFirst.stream()
            .flatMap(guess -> sourcesOf(guess).stream())
            .filter(source -> !source.isPinned())
            .toList();
    Counter culprit =
        Stream.of(
                sources.stream().filter(Counter::isWidened),
                sources.stream(),
                precision.counters().stream().filter(Counter::isWidened))
            .flatMap(Function.identity())
            .findFirst()
            .orElseThrow(
                () ->
                    new Unmodelled(
                        what
                            + " is possible if times and random numbers are unknown, but no concrete run was found that shows it"));
    if (!culprit.unroll()) {
      culprit.pin();
    }
  }

  /** A guess with ranking functions is also remembered, so a deadline that has passed stays so. */
  private boolean refineTime(List<Guess> guesses) {
    boolean refined = false;
    for (Guess guess : guesses) {
      refined |= precision.rank(guess.key());
    }
    if (!refined && !guesses.isEmpty()) {
      precision.note(Precision.Feature.WAITS_TAKE_TIME);
    }
    return precision.isOutdated();
  }

  private List<Counter> sourcesOf(Guess guess) {
    return guess.sources().stream().map(precision::source).filter(Objects::nonNull).toList();
  }

  /**
   * An argument check that fails only after billions of retries becomes a stated bound. So does a
   * hang, if the retries sleep, since they then take days.
   */
  private void settleOverflow(Counter counter, List<Step> path, Step overflowing, String what) {
    Step.Failure failure = path.get(path.size() - 1).failure;
    int at = path.indexOf(overflowing);
    boolean isExcused =
        overflowing.leap >= BILLIONS
            && (failure == null
                ? at > 0 && sleepsOnEveryTurn(path.get(at - 1).state, overflowing)
                : failure.label().isEmpty());
    if (!isExcused) {
      throw new Unmodelled(
          what
              + " is possible once the counter at "
              + counter.instruction.site()
              + " overflows, which takes too many steps to replay");
    }
    counter.assumeNoOverflow();
  }

  /** Whether the thread must make a timed wait before it can come to this overflow once more. */
  private boolean sleepsOnEveryTurn(State before, Step overflowing) {
    Set<StateKey> visited = new HashSet<>();
    Deque<State> pending = new ArrayDeque<>(List.of(before));
    for (boolean isFirst = true;
        !pending.isEmpty() && visited.size() < MAX_TURN_STATES;
        isFirst = false) {
      State state = pending.remove();
      for (Step step : successors.of(state, state.indexOf(overflowing.thread.number))) {
        boolean goesOn =
            step.waited == 0
                && step.failure == null
                && !step.thread.hasEnded()
                && step.thread.calls <= overflowing.thread.calls;
        if (goesOn && step.overflowed == overflowing.overflowed && !isFirst) {
          return false;
        }
        if (goesOn && step.guaranteed && visited.add(successors.keyOf(step))) {
          pending.add(step.state);
        }
      }
    }
    return pending.isEmpty();
  }
}
