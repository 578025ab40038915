package dev.lockcheck.modelchecks.jpf.search;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Something that is true of an {@link Unknown} and can settle a branch on it. No rule applies to
 * its own result, so a loop cannot make ever new facts.
 */
sealed interface Fact {
  /** No run lasts longer than this, which is 73 years. */
  long LONGEST_RUN_NANOS = 1L << 61;

  /** No bit outside the mask is set. */
  record Masked(long mask) implements Fact {}

  /** Some clock reading plus {@code offset}. */
  record Instant(long offset) implements Fact {}

  /** It lies between these, inclusive. */
  record Range(long lowest, long highest) implements Fact {}

  /**
   * One side of an operation.
   *
   * @param latest whether it is a clock reading that no other has followed
   */
  record Operand(@Nullable Unknown unknown, long value, boolean latest) {
    boolean isExact() {
      return unknown == null;
    }

    @Nullable Fact fact() {
      return unknown == null ? new Range(value, value) : unknown.fact();
    }
  }

  static @Nullable Fact of(int opcode, Operand left, Operand right) {
    return switch (opcode) {
      case Opcodes.IAND, Opcodes.LAND ->
          left.isExact() || right.isExact()
              ? new Masked((left.isExact() ? left : right).value())
              : null;
      case Opcodes.LADD -> left.isExact() ? deadline(right, left) : deadline(left, right);
      case Opcodes.LSUB -> interval(left, right);
      case Opcodes.LCMP -> comparison(left, right);
      default -> null;
    };
  }

  /** Whether the branch has to go the way that the real values send it. */
  static boolean settles(int jump, Operand left, Operand right) {
    if (!(comparison(left, right) instanceof Range sign)) {
      return Arithmetic.whenHigh(jump) == Guess.NEITHER && differ(left, right);
    }
    boolean taken = Arithmetic.jumps(jump, sign.lowest());
    for (long each = sign.lowest(); each <= sign.highest(); each++) {
      if (Arithmetic.jumps(jump, each) != taken) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Fact deadline(Operand reading, Operand timeout) {
    return timeout.isExact() && new Instant(0).equals(reading.fact())
        ? new Instant(timeout.value())
        : null;
  }

  /** The clock never runs backwards, so the latest reading is not below any other. */
  private static @Nullable Fact interval(Operand left, Operand right) {
    if (!(left.fact() instanceof Instant from && right.fact() instanceof Instant to)
        || !(left.latest() || right.latest())) {
      return null;
    }
    long lowest = from.offset() - to.offset() - (left.latest() ? 0 : LONGEST_RUN_NANOS);
    long highest = lowest + LONGEST_RUN_NANOS;
    return lowest < highest ? new Range(lowest, highest) : null;
  }

  /** The signs that {@code left - right} can have. */
  private static @Nullable Fact comparison(Operand left, Operand right) {
    return left.fact() instanceof Range a && right.fact() instanceof Range b
        ? new Range(Long.compare(a.lowest(), b.highest()), Long.compare(a.highest(), b.lowest()))
        : null;
  }

  private static boolean differ(Operand left, Operand right) {
    Operand exact = left.isExact() ? left : right;
    return exact.isExact()
        && (left.isExact() ? right : left).fact() instanceof Masked masked
        && (exact.value() & ~masked.mask()) != 0;
  }
}
