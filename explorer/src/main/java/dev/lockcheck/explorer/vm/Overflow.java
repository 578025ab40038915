package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.symbolic.Range;
import org.objectweb.asm.Opcodes;

/** Decides whether an operation wraps, where its range allows both. */
final class Overflow {
  /** More iterations of one wait than any program lives to see. */
  private static final long NEVER = 1L << 44;

  private Overflow() {}

  /**
   * A slow counter's overflow is a choice of its own, which a replay must show. Progress need not
   * survive it at every turn, as millions of turns lie between two.
   */
  static boolean happens(Context context, int opcode, Range a, Range b, boolean upwards) {
    Range count = b.isPoint() ? a : b;
    Range constant = b.isPoint() ? b : a;
    Counter counter = context.step.precision.source(count.source());
    if (counter == null
        || !counter.isWidened()
        || !counter.adds
        || count.sort() != Range.Sort.COUNT
        || !constant.isPoint()
        || constant.low() == Long.MIN_VALUE) {
      return true;
    }
    long max = Arithmetic.resultOf(opcode) == 'I' ? Integer.MAX_VALUE : Long.MAX_VALUE;
    long room = max;
    for (long seen : counter.values) {
      Range start = context.range(seen);
      room =
          Math.min(
              room, upwards ? max - Math.max(start.high(), 0) : max + Math.min(start.low() + 1, 0));
    }
    long size = Math.max(1, Math.abs(constant.low()));
    long iterations =
        (opcode == Opcodes.IMUL || opcode == Opcodes.LMUL ? room / size : Math.max(0, room - size))
            / counter.largestStep();
    if (iterations > NEVER || (iterations > Counter.REPLAYABLE && !counter.overflows())) {
      return false;
    }
    if (Unknowns.isTracked(context, count.taint()) && iterations > Counter.REPLAYABLE) {
      boolean overflows = context.step.chooseUnscripted(2) == 1;
      context.step.guaranteed &= !overflows;
      if (overflows) {
        context.step.overflowed = count.source();
        context.step.leap = iterations;
      }
      return overflows;
    }
    context.step.leap =
        Math.max(context.step.leap, iterations > Counter.REPLAYABLE ? 0 : iterations);
    return true;
  }
}
