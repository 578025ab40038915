package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.Clock;
import dev.lockcheck.explorer.state.Elapsed;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Affine;
import dev.lockcheck.explorer.symbolic.Horizon;
import dev.lockcheck.explorer.symbolic.Interval;
import dev.lockcheck.explorer.symbolic.Memo;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Symbol;
import dev.lockcheck.explorer.symbolic.Taint;
import dev.lockcheck.explorer.symbolic.Variable;
import dev.lockcheck.explorer.symbolic.Variables;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Unknowns;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** Reading the time, and letting it pass. How it passes is the query's {@link Clock}. */
final class Clocks {
  private static final int PATIENT_READINGS = 4;
  private static final int READINGS_A_TURN = 8;
  private static final int EARLY_RETURNS = 2;

  /** What the shortest timed wait really takes, by Linux's default timer slack. */
  private static final long SHORTEST_WAIT_NANOS = 50_000;

  private static final List<Symbol.Kind> UNITS = List.of(Symbol.Kind.NANOS, Symbol.Kind.MILLIS);

  private Clocks() {}

  /** A new thread leaves its readings to a step of its own, so that a replay can vary them. */
  static Native reading(Symbol.Kind unit) {
    return call -> call.step().starting ? Values.NONE : read(call, unit);
  }

  /** Whether a concrete run could have read this from {@code nanoTime} in its first second. */
  static boolean isEarlyReading(long number) {
    return number > Horizon.EPOCH && number < Horizon.EPOCH + 1_000_000_000;
  }

  /**
   * {@code Thread.yield()} and {@code onSpinWait()}, where a loop that never sleeps spends its
   * time.
   */
  static long pause(Call call) {
    State state = call.step().state;
    if (call.context().query.clock() instanceof Clock.Steady steady && !state.elapsed.slept()) {
      state.elapsed =
          state.elapsed.pausing(
              state.elapsed.readings() > 0
                  ? steady.tick(state.elapsed.steps())
                  : Clock.Steady.TURN_NANOS,
              false);
    }
    return 0;
  }

  /** Whether the timeout is short enough for progress to count on it. */
  static boolean isShort(Call call, Timeout timeout) {
    if (call.context().query.clock() instanceof Clock.Steady) {
      return true;
    }
    // To confirm a hang, a timeout must be too long for sure.
    Range amount = Unknowns.tightRange(call.context(), timeout.amount());
    return timeout.inNanos(call.step().state.variables.isSteady() ? amount.low() : amount.high())
        < Horizon.WAIT;
  }

  /**
   * Ends a wait that nothing else has ended, and notes whether progress may count on that.
   *
   * @param mayReturnEarly whether the wait can also end for no reason
   */
  static void timeOut(Call call, Timeout timeout, boolean mayReturnEarly) {
    Step step = call.step();
    Clock clock = call.context().query.clock();
    Range amount = call.context().range(timeout.amount());
    Range tight = Unknowns.tightRange(call.context(), timeout.amount());
    step.waited = Math.min(step.waited + timeout.inNanos(Math.max(tight.low(), 1)), Horizon.WAIT);
    step.waitedAtMost = Math.min(step.waitedAtMost + timeout.inNanos(tight.high()), Horizon.WAIT);
    if (amount.high() <= 0 || (step.state.variables.isStill() && isShort(call, timeout))) {
      return;
    }

    if (clock instanceof Clock.Steady steady) {
      waitSteadily(step.state, steady, timeout.inNanos(amount.low()), mayReturnEarly);
    } else if (clock instanceof Clock.Frozen) {
      if (!mayReturnEarly || step.state.elapsed.earlyReturns() == EARLY_RETURNS) {
        throw new Infeasible();
      }
      step.state.elapsed = step.state.elapsed.returningEarly();
      step.changedShared = true;
      step.guaranteed = false;
    } else if (!isShort(call, timeout)) {
      step.guaranteed = false;
    } else if (step.style.isConcrete()) {
      // A replay's next reading chooses how long a wait that can end early took.
      step.state.elapsed =
          step.state.elapsed.pausing(mayReturnEarly ? 0 : timeout.inNanos(amount.low()), true);
    } else if (step.state.variables.isSteady()) {
      advance(step, 0, timeout.inNanos(amount.high()));
    } else if (step.precision.has(Precision.Feature.WAITS_TAKE_TIME)) {
      boolean early = mayReturnEarly && step.chooseUnscripted(2) == 1;
      step.guaranteed &= !early;
      advance(step, early ? 0 : timeout.inNanos(tight.low()), Horizon.LIFETIME);
    }
  }

  private static void waitSteadily(
      State state, Clock.Steady steady, long nanos, boolean mayReturnEarly) {
    Elapsed elapsed = state.elapsed;
    if (mayReturnEarly
        && steady.wakesAfter() < 1
        && nanos >= steady.timeout() / 4
        && elapsed.earlyReturns() < EARLY_RETURNS) {
      state.elapsed = elapsed.returningEarly().pausing((long) (nanos * steady.wakesAfter()), true);
    } else {
      state.elapsed =
          elapsed.pausing(
              Math.max(
                  Math.max(nanos, SHORTEST_WAIT_NANOS),
                  elapsed.readings() > 0 ? steady.tick(elapsed.steps()) : 0),
              true);
    }
  }

  private static long read(Call call, Symbol.Kind unit) {
    Step step = call.step();
    Clock clock = call.context().query.clock();
    if (clock instanceof Clock.Frozen || step.state.variables.isStill()) {
      return known(call, unit);
    }
    // Tracked readings are ordered across threads, so their order in the schedule matters.
    boolean tracked = step.precision.havoc.tracks(Taint.CLOCK);
    if (tracked && step.state.concurrent && !step.claimCommit()) {
      return Values.NONE;
    }
    step.drew = true;
    if (step.style.isConcrete()) {
      step.state.elapsed = step.state.elapsed.reading(delay(step, clock));
      return known(call, unit);
    }
    step.abstractions++;
    step.precision.havoc.noteUse(Taint.CLOCK);
    if (!tracked) {
      return Unknowns.define(call.context(), anyTime(unit), null);
    }
    Variable now =
        advanced(
            step,
            unit,
            0,
            step.state.variables.isSteady() ? Horizon.STEADY_DELAY : Horizon.LIFETIME);
    return Unknowns.define(call.context(), now.range(), now.form());
  }

  private static long delay(Step step, Clock clock) {
    step.clockReadings++;
    if (clock instanceof Clock.Steady steady) {
      return step.state.elapsed.readings() < READINGS_A_TURN
          ? Clock.Steady.TURN_NANOS
          : steady.tick(step.state.elapsed.steps());
    }
    // Time speeds up for a thread that only watches the clock, so that its wait ends.
    long hurry =
        step.clockReadings <= PATIENT_READINGS
            ? 0
            : 1L << Math.min(step.clockReadings - PATIENT_READINGS, 42);
    return Math.max(
        step.precision.delays.pick(step.style.draw()), step.state.concurrent ? hurry : 0);
  }

  private static long known(Call call, Symbol.Kind unit) {
    return call.machine()
        .numbers
        .of(Horizon.reading(unit, Horizon.EPOCH + call.step().state.elapsed.nanos()));
  }

  private static void advance(Step step, long leastNanos, long mostNanos) {
    for (Symbol.Kind unit : UNITS) {
      if (step.state.variables.recall(Memo.ofClock(unit)) != null) {
        advanced(step, unit, Math.max(leastNanos, 0), Math.min(mostNanos, Horizon.LIFETIME));
      }
    }
  }

  /** The clock is the sum of the delays so far, so that it never runs backwards. */
  private static Variable advanced(Step step, Symbol.Kind unit, long leastNanos, long mostNanos) {
    Variables variables = step.ownVariables();
    Variable before = variables.recall(Memo.ofClock(unit));
    Range range = anyTime(unit);
    Affine form =
        before == null
            ? variables
                .newSymbol(unit, Interval.of(0, range.high() - range.low()))
                .plus(BigInteger.valueOf(range.low()))
            : before
                .form()
                .plus(
                    1,
                    variables.newSymbol(
                        unit,
                        Interval.of(
                            leastNanos / unit.nanos, (mostNanos + unit.nanos - 1) / unit.nanos)));
    Variable now = new Variable(range, Objects.requireNonNull(form), false, null);
    variables.remember(Memo.ofClock(unit), now);
    step.changedShared |= before != null;
    return now;
  }

  private static Range anyTime(Symbol.Kind unit) {
    return new Range(
        Horizon.reading(unit, Horizon.EPOCH + Elapsed.START.nanos()),
        Horizon.reading(unit, Horizon.LIFETIME),
        1,
        0,
        Taint.CLOCK,
        Range.Sort.INTEGER);
  }
}
