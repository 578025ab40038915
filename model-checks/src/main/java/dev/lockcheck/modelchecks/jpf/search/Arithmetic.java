package dev.lockcheck.modelchecks.jpf.search;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The shape of an instruction that computes a number. Sizes are in stack slots.
 *
 * @param right 0 if there is only one operand
 * @param counts whether a counter could be made of it
 * @param keepsTrend whether the result rises as the left operand gains on the right
 * @param divides whether it throws if the right operand is 0
 */
record Arithmetic(
    int left, int right, int result, boolean counts, boolean keepsTrend, boolean divides) {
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

  /** Whether a comparison stops going this way once a difference with this trend has run on. */
  static boolean isOutgrown(int opcode, boolean taken, int trend) {
    int takenWhen =
        switch (opcode) {
          case Opcodes.IFLT, Opcodes.IFLE, Opcodes.IF_ICMPLT, Opcodes.IF_ICMPLE -> -1;
          case Opcodes.IFGT, Opcodes.IFGE, Opcodes.IF_ICMPGT, Opcodes.IF_ICMPGE -> 1;
          default -> 0;
        };
    return (taken ? takenWhen : -takenWhen) * trend < 0;
  }

  private static Arithmetic shape(int opcode) {
    int size = 1 + opcode % 2; // Up to the conversions, odd opcodes work on longs and doubles.
    if (opcode <= Opcodes.DREM) {
      boolean divides = opcode >= Opcodes.IDIV && opcode % 4 < 2;
      return new Arithmetic(size, size, size, opcode < Opcodes.IDIV, false, divides);
    }
    if (opcode <= Opcodes.DNEG) {
      return new Arithmetic(size, 0, size, false, false, false);
    }
    if (opcode <= Opcodes.LUSHR) {
      return new Arithmetic(size, 1, size, true, false, false);
    }
    if (opcode <= Opcodes.LXOR) {
      return new Arithmetic(size, size, size, opcode >= Opcodes.IXOR, false, false);
    }
    if (opcode == Opcodes.IINC) {
      return new Arithmetic(1, 0, 1, true, false, false);
    }
    if (opcode <= Opcodes.I2S) {
      int at = 3 * (opcode - Opcodes.I2L);
      return new Arithmetic(
          CONVERSIONS.charAt(at) - '0',
          0,
          CONVERSIONS.charAt(at + 1) - '0',
          false,
          opcode == Opcodes.I2L,
          false);
    }
    int compared = opcode == Opcodes.FCMPL || opcode == Opcodes.FCMPG ? 1 : 2;
    return new Arithmetic(compared, compared, 1, false, opcode == Opcodes.LCMP, false);
  }
}
