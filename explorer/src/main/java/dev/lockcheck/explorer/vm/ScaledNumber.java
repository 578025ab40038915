package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Values;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A floating-point number that is, but for rounding, a multiple of an unknown integer, such as a
 * time in seconds. Within one step it is compared through that integer, which can be ranked.
 */
record ScaledNumber(long integer, double scale) {
  /** Far more than the rounding of a few operations on floats. */
  private static final double TOLERANCE = 1e-5;

  /** What this instruction makes of its operands, if it is such a number. */
  static @Nullable ScaledNumber after(Context context, int opcode, long left, long right) {
    ScaledNumber scaled = context.scaled.get(left);
    return switch (opcode) {
      case Opcodes.I2D, Opcodes.L2D, Opcodes.I2F, Opcodes.L2F ->
          Values.isVariable(left) ? new ScaledNumber(left, 1) : null;
      case Opcodes.F2D, Opcodes.D2F -> scaled;
      case Opcodes.DMUL, Opcodes.FMUL, Opcodes.DDIV, Opcodes.FDIV ->
          scaled == null || Values.isUnknown(right)
              ? null
              : scaled.rescaled(opcode, real(context, opcode, right));
      default -> null;
    };
  }

  /** -1 or 1 if it is clearly below or above the constant, and 0 if it is too near to tell. */
  int compareWith(Context context, int opcode, long constant) {
    double bound = real(context, opcode, constant) / scale;
    if (!(Math.abs(bound) < 0x1p62)) {
      return 0;
    }
    double margin = Math.abs(bound) * TOLERANCE + 1;
    Numbers numbers = context.machine.numbers;
    if (Comparisons.holds(
        context, Opcodes.IFGT, integer, numbers.of((long) Math.ceil(bound + margin)))) {
      return 1;
    }
    return Comparisons.holds(
            context, Opcodes.IFLT, integer, numbers.of((long) Math.floor(bound - margin)))
        ? -1
        : 0;
  }

  private @Nullable ScaledNumber rescaled(int opcode, double by) {
    double result = Arithmetic.real(opcode, scale, by);
    return result > 1e-15 && result < 1e15 ? new ScaledNumber(integer, result) : null;
  }

  private static double real(Context context, int opcode, long value) {
    Numbers numbers = context.machine.numbers;
    return Arithmetic.operandOf(opcode) == 'F'
        ? numbers.exactFloat(value)
        : numbers.exactDouble(value);
  }
}
