package dev.lockcheck.modelchecks.jpf.lowering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Zeroes each local once nothing will read it, so that states which differ only there match. */
final class DeadLocals {
  private record Flow(int from, int to, boolean exceptional) {}

  private DeadLocals() {}

  static void clear(String owner, MethodNode method) {
    AbstractInsnNode[] code = method.instructions.toArray();
    List<Flow> flows = flows(owner, method);
    List<BitSet> live = liveness(code, flows);
    List<BitSet> dying = Stream.generate(BitSet::new).limit(code.length).toList();
    for (Flow flow : flows) {
      BitSet held = (BitSet) live.get(flow.from()).clone();
      held.or(slots(code[flow.from()], Opcodes.ISTORE, Opcodes.ASTORE));
      held.andNot(live.get(flow.to()));
      if ((method.access & Opcodes.ACC_STATIC) == 0) {
        held.clear(0); // JPF looks there for the receiver.
      }
      dying.get(flow.to()).or(held);
    }
    method.maxStack++;
    for (int i = 0; i < code.length; i++) {
      InsnList zeroing = new InsnList();
      for (int slot : dying.get(i).stream().toArray()) {
        zeroing.add(new InsnNode(Opcodes.ICONST_0));
        zeroing.add(new VarInsnNode(Opcodes.ISTORE, slot));
      }
      if (code[i].getOpcode() < 0) {
        method.instructions.insert(code[i], zeroing); // After a label, where jumps land.
      } else {
        method.instructions.insertBefore(code[i], zeroing);
      }
    }
  }

  private static List<Flow> flows(String owner, MethodNode method) {
    List<Flow> flows = new ArrayList<>();
    Analyzer<BasicValue> analyzer =
        new Analyzer<>(new BasicInterpreter()) {
          @Override
          protected void newControlFlowEdge(int from, int to) {
            flows.add(new Flow(from, to, false));
          }

          @Override
          protected boolean newControlFlowExceptionEdge(int from, int to) {
            flows.add(new Flow(from, to, true));
            return true;
          }
        };
    try {
      analyzer.analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalArgumentException(owner + "." + method.name + " is not valid bytecode", e);
    }
    return flows;
  }

  /** For each instruction, the locals that may be read before they are next written. */
  private static List<BitSet> liveness(AbstractInsnNode[] code, List<Flow> flows) {
    List<BitSet> live =
        Stream.of(code).map(insn -> slots(insn, Opcodes.ILOAD, Opcodes.ALOAD)).toList();
    for (int i = 0; i < code.length; i++) {
      if (code[i] instanceof IincInsnNode increment) {
        live.get(i).set(increment.var);
      } else if (code[i] instanceof VarInsnNode ret && ret.getOpcode() == Opcodes.RET) {
        live.get(i).set(ret.var);
      }
    }
    boolean grew = true;
    while (grew) {
      grew = false;
      for (int i = flows.size() - 1; i >= 0; i--) {
        Flow flow = flows.get(i);
        BitSet needed = (BitSet) live.get(flow.to()).clone();
        if (!flow.exceptional()) {
          needed.andNot(slots(code[flow.from()], Opcodes.ISTORE, Opcodes.ASTORE));
        }
        needed.andNot(live.get(flow.from()));
        live.get(flow.from()).or(needed);
        grew |= !needed.isEmpty();
      }
    }
    return live;
  }

  /** The slots that {@code insn} names, if it is one of the five loads or the five stores. */
  private static BitSet slots(AbstractInsnNode insn, int intOpcode, int referenceOpcode) {
    BitSet slots = new BitSet();
    int opcode = insn.getOpcode();
    if (insn instanceof VarInsnNode local && opcode >= intOpcode && opcode <= referenceOpcode) {
      boolean wide = opcode == intOpcode + 1 || opcode == intOpcode + 3;
      slots.set(local.var, local.var + (wide ? 2 : 1));
    }
    return slots;
  }
}
