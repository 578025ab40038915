package dev.lockcheck.explorer.code;

import java.util.Arrays;
import java.util.BitSet;
import org.objectweb.asm.Opcodes;

/** Finds the dead locals at each instruction, so that states that differ only in them can merge. */
final class Liveness {
  private Liveness() {}

  static int[][] deadLocals(Code code) {
    BitSet[] live = new BitSet[code.instructions.size()];
    Arrays.fill(live, new BitSet());
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = live.length - 1; i >= 0; i--) {
        BitSet before = liveBefore(code, code.instructions.get(i), live);
        changed |= !before.equals(live[i]);
        live[i] = before;
      }
    }
    int[][] dead = new int[live.length][];
    for (int i = 0; i < live.length; i++) {
      dead[i] = new int[code.locals - live[i].cardinality()];
      for (int local = live[i].nextClearBit(0), n = 0; n < dead[i].length; n++) {
        dead[i][n] = local;
        local = live[i].nextClearBit(local + 1);
      }
    }
    return dead;
  }

  private static BitSet liveBefore(Code code, Instruction instruction, BitSet[] live) {
    int opcode = instruction.opcode;
    BitSet set = new BitSet();
    if (fallsThrough(opcode)) {
      set.or(live[instruction.next.index]);
    }
    if (instruction.target != instruction) {
      set.or(live[instruction.target.index]);
    }
    for (Instruction target : instruction.cases) {
      set.or(live[target.index]);
    }
    if (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE) {
      set.clear(instruction.operand);
    } else if (opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD) {
      set.set(instruction.operand);
    } else if (opcode == Opcodes.IINC) {
      set.set(instruction.operand);
    } else if (opcode == Opcodes.RETURN && instruction.method.name.equals("<init>")) {
      set.set(0); // The end of a constructor freezes the final fields of this object.
    }
    for (Code.Handler handler : code.handlers) {
      if (handler.covers(instruction)) {
        set.or(live[handler.target().index]);
      }
    }
    return set;
  }

  private static boolean fallsThrough(int opcode) {
    return opcode != Opcodes.GOTO
        && opcode != Opcodes.ATHROW
        && (opcode < Opcodes.TABLESWITCH || opcode > Opcodes.RETURN);
  }
}
