package dev.lockcheck.modelchecks.jpf.search;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The shape of an instruction that computes a number. Sizes are in stack slots.
 *
 * @param right 0 if there is only one operand
 * @param counts whether a counter could be made of it
 * @param divides whether it throws if the right operand is 0
 */
record Arithmetic(int left, int right, int result, boolean counts, boolean divides) {
  /** From {@code I2L} to {@code I2S}, the sizes of the operand and of the result. */
  private static final String CONVERSIONS = "12 11 12 21 21 22 11 12 12 21 22 21 11 11 11";

  private static final Set<Integer> EXACT_OPERAND =
      Set.of(
          Opcodes.TABLESWITCH,
          Opcodes.LOOKUPSWITCH,
          Opcodes.NEWARRAY,
          Opcodes.ANEWARRAY,
          Opcodes.MULTIANEWARRAY);
  private static final Arithmetic[] SHAPES = new Arithmetic[Opcodes.DCMPG + 1];

  static {
    for (int opcode = Opcodes.IADD; opcode <= Opcodes.DCMPG; opcode++) {
      SHAPES[opcode] = shape(opcode);
    }
  }

  static @Nullable Arithmetic of(int opcode) {
    return opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG ? SHAPES[opcode] : null;
  }

  static boolean needsExactOperand(int opcode) {
    return opcode >= Opcodes.TABLESWITCH && EXACT_OPERAND.contains(opcode);
  }

  /** Whether it only adds, subtracts or compares integers, or goes between int and long. */
  static boolean isLinear(int opcode) {
    return switch (opcode) {
      case Opcodes.IADD,
          Opcodes.LADD,
          Opcodes.ISUB,
          Opcodes.LSUB,
          Opcodes.INEG,
          Opcodes.LNEG,
          Opcodes.IINC,
          Opcodes.I2L,
          Opcodes.L2I,
          Opcodes.LCMP ->
          true;
      default -> false;
    };
  }

  /** Whether it is one of those that turn a time into another unit. */
  static boolean scales(int opcode) {
    return opcode <= Opcodes.DDIV
        || compares(opcode)
        || (opcode >= Opcodes.I2L && opcode <= Opcodes.D2F);
  }

  static boolean compares(int opcode) {
    return opcode >= Opcodes.LCMP && opcode <= Opcodes.DCMPG;
  }

  /** Whether a branch on integers jumps when its left operand exceeds its right by {@code gap}. */
  static boolean jumps(int opcode, long gap) {
    return switch (opcode) {
      case Opcodes.IFEQ, Opcodes.IF_ICMPEQ -> gap == 0;
      case Opcodes.IFNE, Opcodes.IF_ICMPNE -> gap != 0;
      case Opcodes.IFLT, Opcodes.IF_ICMPLT -> gap < 0;
      case Opcodes.IFGE, Opcodes.IF_ICMPGE -> gap >= 0;
      case Opcodes.IFGT, Opcodes.IF_ICMPGT -> gap > 0;
      default -> gap <= 0;
    };
  }

  /** See {@link Guess#whenHigh}. */
  static int whenHigh(int opcode) {
    if (jumps(opcode, 1) == jumps(opcode, -1)) {
      return Guess.NEITHER;
    }
    return jumps(opcode, 1) ? 1 : 0;
  }

  private static Arithmetic shape(int opcode) {
    int size = 1 + opcode % 2; // Up to the conversions, odd opcodes work on longs and doubles.
    if (opcode <= Opcodes.DREM) {
      boolean divides = opcode >= Opcodes.IDIV && opcode % 4 < 2;
      return new Arithmetic(size, size, size, opcode < Opcodes.IDIV, divides);
    }
    if (opcode <= Opcodes.DNEG) {
      return new Arithmetic(size, 0, size, false, false);
    }
    if (opcode <= Opcodes.LUSHR) {
      return new Arithmetic(size, 1, size, true, false);
    }
    if (opcode <= Opcodes.LXOR) {
      return new Arithmetic(size, size, size, opcode >= Opcodes.IXOR, false);
    }
    if (opcode == Opcodes.IINC) {
      return new Arithmetic(1, 0, 1, true, false);
    }
    if (opcode <= Opcodes.I2S) {
      int at = 3 * (opcode - Opcodes.I2L);
      return new Arithmetic(
          CONVERSIONS.charAt(at) - '0', 0, CONVERSIONS.charAt(at + 1) - '0', false, false);
    }
    int compared = opcode == Opcodes.FCMPL || opcode == Opcodes.FCMPG ? 1 : 2;
    return new Arithmetic(compared, compared, 1, false, false);
  }
}
