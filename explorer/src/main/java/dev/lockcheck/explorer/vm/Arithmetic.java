package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.*;

import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Values;

/**
 * The arithmetic and conversion instructions, on exact values; {@link UnknownArithmetic} has the
 * rest.
 */
public final class Arithmetic {
  /** The type of the left operand, and of the result, of each opcode from IADD to DCMPG. */
  private static final String OPERANDS =
      "IJFDIJFDIJFDIJFDIJFDIJFDIJIJIJIJIJIJ-IIIJJJFFFDDDIIIJFFDD";

  private static final String RESULTS = "IJFDIJFDIJFDIJFDIJFDIJFDIJIJIJIJIJIJ-JFDIFDIJDIJFIIIIIIII";

  private Arithmetic() {}

  static char operandOf(int opcode) {
    return OPERANDS.charAt(opcode - IADD);
  }

  static char resultOf(int opcode) {
    return RESULTS.charAt(opcode - IADD);
  }

  static void execute(Context context, int opcode) {
    int size = sizeOf(operandOf(opcode));
    boolean unary = (opcode >= INEG && opcode <= DNEG) || (opcode >= I2L && opcode <= I2S);
    long right = context.stack.pop(unary ? 0 : opcode >= ISHL && opcode <= LUSHR ? 1 : size);
    long left = context.stack.pop(size);
    context.stack.push(apply(context, opcode, left, right), sizeOf(resultOf(opcode)));
  }

  /** The result of an instruction; a unary one ignores {@code right}. */
  public static long apply(Context context, int opcode, long left, long right) {
    boolean divides = opcode == IDIV || opcode == LDIV || opcode == IREM || opcode == LREM;
    if (divides && Comparisons.holds(context, IFEQ, right, 0)) {
      throw new Thrown("ArithmeticException", "/ by zero");
    }
    long result =
        Values.isUnknown(left) || Values.isUnknown(right)
            ? UnknownArithmetic.apply(context, opcode, left, right)
            : exact(context.machine.numbers, opcode, left, right);
    return switch (opcode) {
      case IADD, LADD, ISUB, LSUB, IMUL, LMUL, ISHL, LSHL, IXOR, LXOR ->
          Widening.apply(context, opcode, left, right, result);
      default -> result;
    };
  }

  private static long exact(Numbers numbers, int opcode, long left, long right) {
    return switch (operandOf(opcode)) {
      case 'I' -> onInts(numbers, opcode, Values.payload(left), Values.payload(right));
      case 'J' -> onLongs(numbers, opcode, numbers.exact(left), numbers.exact(right));
      case 'F' -> onReals(numbers, opcode, numbers.exactFloat(left), numbers.exactFloat(right));
      default -> onReals(numbers, opcode, numbers.exactDouble(left), numbers.exactDouble(right));
    };
  }

  private static long onInts(Numbers numbers, int opcode, int a, int b) {
    return switch (opcode) {
      case I2F -> numbers.ofFloat((float) a);
      case I2D -> numbers.ofDouble(a);
      case I2L -> Values.of(a);
      case I2B -> Values.of((byte) a);
      case I2C -> Values.of(a & 0xffff);
      case I2S -> Values.of((short) a);
      case ISHL -> Values.of(a << b);
      case ISHR -> Values.of(a >> b);
      case IUSHR -> Values.of(a >>> b);
      default -> toInt(integral(opcode + 1, a, b));
    };
  }

  private static long onLongs(Numbers numbers, int opcode, long a, long b) {
    return switch (opcode) {
      case L2F -> numbers.ofFloat((float) a);
      case L2D -> numbers.ofDouble((double) a);
      case L2I -> toInt(a);
      default -> numbers.of(integral(opcode, a, b));
    };
  }

  private static long integral(int longOpcode, long a, long b) {
    return switch (longOpcode) {
      case LADD -> a + b;
      case LSUB -> a - b;
      case LMUL -> a * b;
      case LDIV -> a / b;
      case LREM -> a % b;
      case LNEG -> -a;
      case LSHL -> a << b;
      case LSHR -> a >> b;
      case LUSHR -> a >>> b;
      case LAND -> a & b;
      case LOR -> a | b;
      default -> a ^ b;
    };
  }

  /** Floats are computed as doubles, which for these operations rounds to the same float. */
  private static long onReals(Numbers numbers, int opcode, double a, double b) {
    return switch (opcode) {
      case F2I, D2I -> Values.of((int) a);
      case F2L, D2L -> numbers.of((long) a);
      case FCMPL, DCMPL -> Values.of(a > b ? 1 : a == b ? 0 : -1);
      case FCMPG, DCMPG -> Values.of(a < b ? -1 : a == b ? 0 : 1);
      default -> {
        double result = real(opcode, a, b);
        yield resultOf(opcode) == 'F' ? numbers.ofFloat((float) result) : numbers.ofDouble(result);
      }
    };
  }

  static double real(int opcode, double a, double b) {
    return switch (opcode) {
      case FADD, DADD -> a + b;
      case FSUB, DSUB -> a - b;
      case FMUL, DMUL -> a * b;
      case FDIV, DDIV -> a / b;
      case FREM, DREM -> a % b;
      case FNEG, DNEG -> -a;
      default -> a;
    };
  }

  private static long toInt(long number) {
    return Values.of(number << 32 >> 32);
  }

  private static int sizeOf(char sort) {
    return sort == 'J' || sort == 'D' ? 2 : 1;
  }
}
