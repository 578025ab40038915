package dev.lockcheck.explorer.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method's body as linked instructions. */
public final class Code {
  public final List<Instruction> instructions = new ArrayList<>();
  public final List<Handler> handlers = new ArrayList<>();
  public final Instruction entry;
  public final int locals;
  public final int maxStack;

  private final Map<LabelNode, Integer> labels = new HashMap<>();
  private int @Nullable [][] deadLocals;

  /** A catch block, for the instructions from {@code start} up to {@code end}. */
  public record Handler(int start, int end, Instruction target, @Nullable String type) {
    public boolean covers(Instruction instruction) {
      return start <= instruction.index && instruction.index < end;
    }
  }

  Code(VmMethod method, MethodNode node) {
    if (method.is(Opcodes.ACC_SYNCHRONIZED)) {
      spellOutMonitor(method, node);
    }
    locals = node.maxLocals;
    maxStack = node.maxStack;
    int line = firstLine(node);
    for (AbstractInsnNode each : node.instructions) {
      if (each instanceof LabelNode label) {
        labels.put(label, instructions.size());
      } else if (each instanceof LineNumberNode number) {
        line = number.line;
      } else if (each.getOpcode() >= 0) {
        instructions.add(new Instruction(method, each, instructions.size(), line));
      }
    }
    entry = instructions.get(0);
    instructions.forEach(this::link);
    for (TryCatchBlockNode block : node.tryCatchBlocks) {
      handlers.add(
          new Handler(index(block.start), index(block.end), at(block.handler), block.type));
    }
  }

  /** The locals whose values cannot be read again from this instruction on. */
  public int[] deadLocals(Instruction instruction) {
    if (deadLocals == null) {
      deadLocals = Liveness.deadLocals(this);
    }
    return deadLocals[instruction.index];
  }

  private void link(Instruction instruction) {
    if (instruction.index + 1 < instructions.size()) {
      instruction.next = instructions.get(instruction.index + 1);
    }
    if (instruction.node instanceof JumpInsnNode jump) {
      instruction.target = at(jump.label);
    } else if (instruction.node instanceof TableSwitchInsnNode table) {
      instruction.target = at(table.dflt);
      instruction.keys = IntStream.rangeClosed(table.min, table.max).toArray();
      instruction.cases = table.labels.stream().map(this::at).toArray(Instruction[]::new);
    } else if (instruction.node instanceof LookupSwitchInsnNode lookup) {
      instruction.target = at(lookup.dflt);
      instruction.keys = lookup.keys.stream().mapToInt(Integer::intValue).toArray();
      instruction.cases = lookup.labels.stream().map(this::at).toArray(Instruction[]::new);
    }
  }

  private int index(LabelNode label) {
    return Objects.requireNonNull(labels.get(label));
  }

  private Instruction at(LabelNode label) {
    Instruction target = instructions.get(index(label));
    target.isJoin = true;
    return target;
  }

  private static int firstLine(MethodNode node) {
    for (AbstractInsnNode each : node.instructions) {
      if (each instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }

  /** Turns a synchronized method into a synchronized block, so that calls need no special case. */
  private static void spellOutMonitor(VmMethod method, MethodNode node) {
    int monitor = node.maxLocals++;
    node.maxStack += 2;
    InsnList body = node.instructions;
    for (AbstractInsnNode each : body.toArray()) {
      if (each.getOpcode() >= Opcodes.IRETURN && each.getOpcode() <= Opcodes.RETURN) {
        body.insertBefore(each, new VarInsnNode(Opcodes.ALOAD, monitor));
        body.insertBefore(each, new InsnNode(Opcodes.MONITOREXIT));
      }
    }
    LabelNode start = new LabelNode();
    InsnList enter = new InsnList();
    enter.add(
        method.is(Opcodes.ACC_STATIC)
            ? new LdcInsnNode(Type.getObjectType(method.owner.name))
            : new VarInsnNode(Opcodes.ALOAD, 0));
    enter.add(new InsnNode(Opcodes.DUP));
    enter.add(new VarInsnNode(Opcodes.ASTORE, monitor));
    enter.add(new InsnNode(Opcodes.MONITORENTER));
    enter.add(start);
    body.insert(enter);
    LabelNode handler = new LabelNode();
    body.add(handler);
    body.add(new VarInsnNode(Opcodes.ALOAD, monitor));
    body.add(new InsnNode(Opcodes.MONITOREXIT));
    body.add(new InsnNode(Opcodes.ATHROW));
    node.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
  }
}
