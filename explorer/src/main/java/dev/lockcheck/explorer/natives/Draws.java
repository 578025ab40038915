package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Delays;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Taint;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Comparisons;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Unknowns;

/** Random numbers: unknown in a search, and one of a few picks in a replay. */
final class Draws {
  /**
   * Where in its range each pick lies. Only the first two are numbers that a program would name.
   */
  private static final double[] FRACTIONS = {
    0, 0.999_999_9, 0.500_371, 0.000_913, 0.251_947, 0.748_213, 0.998_719, 0.093_517
  };

  private static final int ENDS = 2;

  /** The picks after those are consecutive, so that they have every small remainder. */
  private static final int PICKS = Delays.MOST;

  /** In a wider range no one number, such as an end, is sure to come in a lifetime. */
  private static final long NARROW = 1 << 20;

  /** The widest range whose values are all drawn, once the exact one matters. */
  private static final int ENUMERABLE = 1024;

  private Draws() {}

  /** A new thread leaves its draws to a step of its own, so that a replay can vary them. */
  static Native of(String name) {
    Native draw =
        switch (name) {
          case "randomInt" -> call -> random(call, call.value(0), call.value(1), call.truth(2));
          case "random" -> call -> random(call, call.value(0), call.value(2), call.truth(4));
          default -> Draws::fraction;
        };
    return call -> call.step().starting ? Values.NONE : draw.call(call);
  }

  /**
   * A number from {@code origin} up to {@code bound}; the whole range includes its bound.
   *
   * @param fair whether every number is sure to come in the end, which a fixed seed does not
   *     promise
   */
  private static long random(Call call, long origin, long bound, boolean fair) {
    Step step = call.step();
    Range from = call.context().range(origin);
    Range to = call.context().range(bound);
    long low = from.low();
    long high = to.high() - (low == ~to.high() ? 0 : 1);
    if (low >= high) {
      return call.machine().numbers.of(low);
    }
    Counter site = step.precision.counterAt(call.context().stack.requester());
    if (site.isPinned()) {
      return enumerated(
          call,
          Comparisons.exact(call.context(), origin),
          Comparisons.exact(call.context(), bound),
          fair);
    }
    step.drew = true;
    if (step.style.isConcrete()) {
      return call.machine().numbers.of(pick(low, high, step.style.draw()));
    }
    // Only what every value of the bounds allows is sure to come.
    long surelyHigh = to.isPoint() ? high : to.low() - 1;
    int sample =
        sample(
            step,
            site,
            fair && from.high() <= surelyHigh,
            (double) surelyHigh - from.high() < NARROW ? 0 : ENDS,
            PICKS);
    return sample >= 0
        ? call.machine().numbers.of(pick(from.high(), surelyHigh, sample))
        : unknown(call, site, low, high, Range.Sort.INTEGER);
  }

  private static long enumerated(Call call, long origin, long bound, boolean fair) {
    if (bound - origin < 0 || bound - origin > ENUMERABLE || !fair) {
      throw new Unmodelled(
          "the exact value of a random number matters, and it "
              + (fair ? "has more than " + ENUMERABLE : "comes from a fixed seed"));
    }
    return call.machine().numbers.of(origin + call.step().choose((int) (bound - origin)));
  }

  private static long fraction(Call call) {
    Step step = call.step();
    step.drew = true;
    Counter site = step.precision.counterAt(call.context().stack.requester());
    int pick =
        step.style.isConcrete()
            ? step.style.draw()
            : sample(step, site, call.truth(0), ENDS, FRACTIONS.length);
    return pick >= 0
        ? call.machine().numbers.ofDouble(FRACTIONS[pick % FRACTIONS.length])
        : unknown(call, site, 0, 1, Range.Sort.REAL);
  }

  /**
   * Which pick to take, or -1 for the unknown number. Progress may count on a pick, which is real.
   */
  private static int sample(Step step, Counter site, boolean allowed, int first, int end) {
    int chosen = allowed && site.isSampled() ? step.chooseUnscripted(end - first + 1) : 0;
    return chosen == 0 ? -1 : first + chosen - 1;
  }

  private static long pick(long low, long high, int index) {
    if (index < ENDS) {
      return index == 0 ? low : high;
    }
    double width = (double) high - low + 1;
    double offset =
        index < FRACTIONS.length
            ? width * FRACTIONS[index]
            : Math.max(0, width - PICKS) * 0.618_034;
    long base = Math.max(low, Math.min(high, (long) Math.floor(low + offset)));
    return base + (long) Math.min(Math.max(0, index - FRACTIONS.length), (double) high - base);
  }

  private static long unknown(Call call, Counter site, long low, long high, Range.Sort sort) {
    call.step().abstractions++;
    call.step().precision.havoc.noteUse(Taint.RANDOM);
    return Unknowns.define(
        call.context(), new Range(low, high, 1, site.instruction.id, Taint.RANDOM, sort), null);
  }
}
