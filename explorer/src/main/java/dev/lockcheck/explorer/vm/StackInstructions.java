package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.*;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.state.Values;

/**
 * The instructions that only move values within a frame. They are most of what runs, and can
 * neither throw nor stop, so a run of them keeps its place in local variables.
 */
final class StackInstructions {
  private StackInstructions() {}

  /** Runs up to the first instruction of another kind, and returns that. */
  static Instruction run(CallStack stack) {
    long[] slots = stack.slots;
    int base = stack.base();
    int top = stack.top;
    Instruction first = stack.current();
    for (Instruction at = first; ; at = at.next) {
      switch (at.opcode) {
        case NOP -> {}
        case ACONST_NULL -> slots[top++] = Values.NULL;
        case ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 ->
            slots[top++] = Values.of(at.opcode - ICONST_0);
        case BIPUSH, SIPUSH -> slots[top++] = Values.of(at.operand);
        case ILOAD, FLOAD, ALOAD -> slots[top++] = slots[base + at.operand];
        case LLOAD, DLOAD -> {
          slots[top++] = slots[base + at.operand];
          slots[top++] = 0;
        }
        case ISTORE, FSTORE, ASTORE -> slots[base + at.operand] = slots[--top];
        case LSTORE, DSTORE -> {
          top -= 2;
          slots[base + at.operand] = slots[top];
        }
        case POP -> top--;
        case POP2 -> top -= 2;
        case DUP -> {
          slots[top] = slots[top - 1];
          top++;
        }
        default -> {
          if (at != first) {
            stack.top = top;
            stack.moveTo(at);
          }
          return at;
        }
      }
    }
  }
}
