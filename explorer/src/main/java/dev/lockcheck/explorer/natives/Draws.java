package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Unknown;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Comparisons;
import dev.lockcheck.explorer.vm.Natives.Native;

/** Clocks and random numbers: unknown in a search, and one of a few picks in a replay. */
final class Draws {
  /** How far the clock moves between two readings, in nanoseconds, for each pick. */
  private static final long[] DELAYS = {1, 1L << 42, 5_000_000, 50_000, 300_000_000, 1_000_000_000};

  private static final double[] FRACTIONS = {0, 0.999_999, 0.5, 0.001, 0.25, 0.75};
  private static final int PATIENT_READINGS = 4;
  private static final long EPOCH_NANOS = 1L << 51;
  private static final long LATEST = 1L << 61;

  private Draws() {}

  /** A new thread leaves its draws to a step of its own, so that a replay can vary them. */
  static Native of(String name) {
    Native draw = named(name);
    return call -> call.step().starting ? Values.NONE : draw.call(call);
  }

  /** Whether a concrete run could have read this from {@code nanoTime} in its first second. */
  static boolean isEarlyReading(long number) {
    return number > EPOCH_NANOS && number < EPOCH_NANOS + 1_000_000_000;
  }

  private static Native named(String name) {
    return switch (name) {
      case "nanoTime" -> call -> time(call, 1);
      case "currentTimeMillis" -> call -> time(call, 1_000_000);
      case "randomInt" -> call -> random(call, call.value(0), call.value(1));
      case "random" -> call -> random(call, call.value(0), call.value(2));
      case "randomFraction" -> Draws::fraction;
      default -> Draws::elapse;
    };
  }

  private static long time(Call call, long nanosPerUnit) {
    Step step = call.step();
    step.drew = true;
    if (step.style.isConcrete()) {
      // Time speeds up for a thread that only watches the clock, so that its wait ends.
      long hurry = 1L << Math.max(0, Math.min(++step.clockReadings - PATIENT_READINGS, 42));
      step.state.clock += Math.max(DELAYS[step.style.draw()], step.state.concurrent ? hurry : 0);
      return call.machine().numbers.of((EPOCH_NANOS + step.state.clock) / nanosPerUnit);
    }
    step.abstractions++;
    call.context().ageClockReadings();
    return call.machine().numbers.of(new Unknown(EPOCH_NANOS / nanosPerUnit, LATEST, 0, false, 1));
  }

  private static long elapse(Call call) {
    if (call.step().style.isConcrete()) {
      call.step().state.clock += Math.min(call.number(0), 1L << 24) * 1_000_000;
    }
    return 0;
  }

  /** A number from {@code origin} up to {@code bound}; the whole range includes its bound. */
  private static long random(Call call, long origin, long bound) {
    Step step = call.step();
    Numbers numbers = call.machine().numbers;
    if (origin == Values.BLUR || bound == Values.BLUR) {
      return Values.BLUR;
    }
    long low = numbers.range(origin).low();
    long high = numbers.range(bound).high();
    high -= low == ~high ? 0 : 1;
    if (low >= high) {
      return numbers.of(low);
    }
    Instruction site = call.context().stack.requester();
    if (step.precision.counterAt(site).isPinned()) {
      if (high - low < 0 || high - low >= Comparisons.ENUMERABLE) {
        throw new Unmodelled(
            "the exact value of a random number matters, and it has more than "
                + Comparisons.ENUMERABLE);
      }
      return Values.of(low + step.choose((int) (high - low + 1)));
    }
    step.drew = true;
    if (step.style.isConcrete()) {
      long[] picks = {low, high, low / 2 + high / 2, low + 1, high - 1, low / 4 * 3 + high / 4};
      return numbers.of(Math.max(low, Math.min(high, picks[step.style.draw()])));
    }
    step.abstractions++;
    return numbers.of(new Unknown(low, high, site.id, false, 0));
  }

  private static long fraction(Call call) {
    Step step = call.step();
    step.drew = true;
    if (step.style.isConcrete()) {
      return call.machine().numbers.ofDouble(FRACTIONS[step.style.draw()]);
    }
    step.abstractions++;
    return call.machine().numbers.of(new Unknown(0, 1, 0, false, 0));
  }
}
