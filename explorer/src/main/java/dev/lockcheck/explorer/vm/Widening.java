package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Unknown;
import dev.lockcheck.explorer.state.Values;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Keeps the values of instructions that may count for ever down to a few cells. */
final class Widening {
  private Widening() {}

  /** The value to go on with, in place of {@code result}. */
  static long apply(Context context, int opcode, long operand, long result) {
    Step step = context.step;
    if (!step.state.concurrent || step.style.isConcrete()) {
      return result;
    }
    Instruction site = context.stack.requester();
    if (site.origin() == Origin.HARNESS || context.query.exact()) {
      return result;
    }
    Counter counter = step.precision.counterAt(site);
    if (counter.isWidened() && step.precision.coarsening.blurs()) {
      return Values.BLUR;
    }
    if (counter.isWidened()) {
      long max = Arithmetic.resultOf(opcode) == 'I' ? Integer.MAX_VALUE : Long.MAX_VALUE;
      long[] cells = counter.cellsOf.get(result);
      if (cells == null) {
        cells = cells(context.machine.numbers, counter, result, max);
        counter.cellsOf.put(result, cells);
      }
      long cell = cells[step.guess(cells.length, site.id)];
      if (counter.adds && cells.length > 1 && cell != operand) {
        step.leap = Math.max(step.leap, distance(context.machine.numbers, counter, cell));
      }
      return cell;
    }
    if (!counter.isPinned()) {
      counter.adds = opcode <= Opcodes.LSUB;
      step.count(counter, result);
    }
    return result;
  }

  /** Counting by ones from where it was first seen, how far the counter is from the cell. */
  private static long distance(Numbers numbers, Counter counter, long cell) {
    Unknown range = numbers.range(cell);
    double farthest = 0;
    for (long value : counter.values) {
      double start = (double) numbers.range(value).low();
      farthest = Math.max(farthest, Math.max(range.low() - start, start - range.high()));
    }
    return (long) farthest;
  }

  /** The cells that a value's range touches. */
  private static long[] cells(Numbers numbers, Counter counter, long value, long max) {
    Unknown range = numbers.range(value);
    List<Long> cells = new ArrayList<>();
    long next = range.low();
    while (true) {
      Long below = counter.cuts().floor(next);
      Long above = counter.cuts().higher(next);
      long low = below == null ? ~max : Math.max(below, ~max);
      long high = above == null ? max : Math.min(above - 1, max);
      cells.add(
          low == high
              ? numbers.of(low)
              : numbers.of(new Unknown(low, high, counter.instruction.id, true, 0)));
      if (high >= range.high()) {
        return cells.stream().mapToLong(Long::longValue).toArray();
      }
      next = high + 1;
    }
  }
}
