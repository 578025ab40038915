package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.*;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Unknown;
import dev.lockcheck.explorer.state.Values;
import org.jspecify.annotations.Nullable;

/**
 * Lets a local keep what a branch found out about it. After {@code if (left <= 0) return}, the time
 * left is still unknown, but positive.
 */
final class Narrowing {
  private Narrowing() {}

  /** Decides the comparison at {@code at}, which took one operand from the stack or two. */
  static boolean holds(Context context, Instruction at, int relation, long left, long right) {
    boolean holds = Comparisons.holds(context, relation, left, right);
    if ((Values.isUnknown(left) || Values.isUnknown(right))
        && left != Values.BLUR
        && right != Values.BLUR) {
      int known = holds ? relation : negation(relation);
      Instruction last = before(at);
      if (at.opcode >= IFEQ && at.opcode <= IFLE) {
        narrow(context, last, known, left, right);
      } else if (last != null) {
        narrow(context, last, mirror(known), right, left);
        boolean onlyPushes = last.opcode <= LLOAD || last.opcode == GETSTATIC;
        narrow(context, onlyPushes ? before(last) : null, known, left, right);
      }
    }
    return holds;
  }

  private static void narrow(
      Context context, @Nullable Instruction producer, int relation, long value, long other) {
    Numbers numbers = context.machine.numbers;
    Unknown range = numbers.range(value);
    if (producer == null
        || !leavesLocalOnTop(producer)
        || !Values.isUnknown(value)
        || range.isCell()
        || Values.isUnknown(other)) {
      return;
    }
    long bound = numbers.exact(other);
    long low = range.low();
    long high = range.high();
    switch (relation) {
      case IFLT -> high = Math.min(high, bound - 1);
      case IFLE -> high = Math.min(high, bound);
      case IFGT -> low = Math.max(low, bound + 1);
      case IFGE -> low = Math.max(low, bound);
      case IFEQ -> {
        low = bound;
        high = bound;
      }
      default -> low += low == bound ? 1 : 0;
    }
    context.stack.slots[context.stack.base() + producer.operand] =
        low == high
            ? numbers.of(low)
            : numbers.of(new Unknown(low, high, range.source(), false, range.drift()));
  }

  /** A load, or the store in {@code (x = ...) > 0}. */
  private static boolean leavesLocalOnTop(Instruction instruction) {
    Instruction earlier = before(instruction);
    int copied = earlier == null ? NOP : earlier.opcode;
    return instruction.opcode == ILOAD
        || instruction.opcode == LLOAD
        || (instruction.opcode == ISTORE && copied == DUP)
        || (instruction.opcode == LSTORE && copied == DUP2);
  }

  private static @Nullable Instruction before(Instruction instruction) {
    return instruction.isJoin || instruction.index == 0
        ? null
        : instruction.method.code().instructions.get(instruction.index - 1);
  }

  private static int negation(int relation) {
    return (relation - IFEQ) % 2 == 0 ? relation + 1 : relation - 1;
  }

  private static int mirror(int relation) {
    return switch (relation) {
      case IFLT -> IFGT;
      case IFGT -> IFLT;
      case IFLE -> IFGE;
      case IFGE -> IFLE;
      default -> relation;
    };
  }
}
