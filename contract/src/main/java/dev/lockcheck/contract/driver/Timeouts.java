package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.driver.Value.Given;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Generates the code that passes a handle's timeout on, in the form that a lock's method takes. */
final class Timeouts {
  /** The local that holds the timeout, in nanoseconds. */
  static final int NANOS_SLOT = 1;

  private static final long NANOS_A_MICRO = 1000;
  private static final String TIME_UNIT = "java/util/concurrent/TimeUnit";

  private Timeouts() {}

  static void push(Code code, Given value, Type type) {
    switch (value) {
      case NANOS -> timeout(code, 1, type);
      case MILLIS -> timeout(code, 1_000_000, type);
      case SECONDS -> timeout(code, 1_000_000_000, type);
      case AMOUNT -> {
        code.load(Type.LONG_TYPE, NANOS_SLOT);
        byUnit(
            code, () -> code.visitLdcInsn(NANOS_A_MICRO), () -> code.visitInsn(Opcodes.LCONST_1));
        code.visitInsn(Opcodes.LDIV);
      }
      case UNIT -> byUnit(code, () -> unit(code, "MICROSECONDS"), () -> unit(code, "NANOSECONDS"));
      case MILLIS_UNIT -> unit(code, "MILLISECONDS");
      case DURATION -> {
        code.load(Type.LONG_TYPE, NANOS_SLOT);
        code.callStatic(type.getInternalName(), "ofNanos", "(J)" + type);
      }
      default -> throw new IllegalArgumentException("A handle does not have " + value);
    }
  }

  private static void timeout(Code code, long nanosInUnit, Type type) {
    code.load(Type.LONG_TYPE, NANOS_SLOT);
    if (nanosInUnit > 1) {
      // Never round down to 0, which such methods often take to mean "for ever".
      code.visitLdcInsn(nanosInUnit);
      code.visitInsn(Opcodes.LDIV);
      code.visitInsn(Opcodes.LCONST_1);
      code.visitInsn(Opcodes.LADD);
    }
    if (type.equals(Type.INT_TYPE)) {
      code.visitLdcInsn((long) Integer.MAX_VALUE);
      code.callStatic("java/lang/Math", "min", "(JJ)J");
      code.visitInsn(Opcodes.L2I);
    }
  }

  /** Whole microseconds go as such. No lock counts in them, so one that ignores the unit shows. */
  private static void byUnit(Code code, Runnable micros, Runnable nanos) {
    Label fraction = new Label();
    Label done = new Label();
    code.load(Type.LONG_TYPE, NANOS_SLOT);
    code.visitLdcInsn(NANOS_A_MICRO);
    code.visitInsn(Opcodes.LREM);
    code.visitInsn(Opcodes.L2I);
    code.visitJumpInsn(Opcodes.IFNE, fraction);
    micros.run();
    code.visitJumpInsn(Opcodes.GOTO, done);
    code.visitLabel(fraction);
    nanos.run();
    code.visitLabel(done);
  }

  private static void unit(Code code, String name) {
    code.visitFieldInsn(Opcodes.GETSTATIC, TIME_UNIT, name, "L" + TIME_UNIT + ";");
  }
}
