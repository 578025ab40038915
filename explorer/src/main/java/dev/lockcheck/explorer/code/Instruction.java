package dev.lockcheck.explorer.code;

import dev.lockcheck.explorer.Site;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** One bytecode instruction, linked to its successors. A frame's position is one of these. */
public final class Instruction {
  public final int id;
  public final VmMethod method;
  public final AbstractInsnNode node;
  public final int opcode;
  public final int index;
  public final int line;

  /** The local variable or the immediate number, if the instruction has one. */
  public final int operand;

  public Instruction next = this;

  /** Whether control can come here other than from the instruction before. */
  public boolean isJoin;

  /** Where a jump goes, or a switch by default. */
  public Instruction target = this;

  /** A switch's keys, and where each goes. */
  public int[] keys = {};

  public Instruction[] cases = {};

  /** What the interpreter resolved this instruction's symbolic operand to. */
  public @Nullable Object link;

  private Map<VmClass, VmField> elements = Map.of();

  Instruction(VmMethod method, AbstractInsnNode node, int index, int line) {
    this.id = method.owner.classes.nextId();
    this.method = method;
    this.node = node;
    this.opcode = node.getOpcode();
    this.index = index;
    this.line = line;
    if (node instanceof VarInsnNode variable) {
      operand = variable.var;
    } else if (node instanceof IincInsnNode increment) {
      operand = increment.var;
    } else {
      operand = node instanceof IntInsnNode number ? number.operand : 0;
    }
  }

  /** The field that stands for the elements of the arrays of this type that are made here. */
  public VmField elementsOf(VmClass arrayType) {
    if (elements.isEmpty()) {
      elements = new HashMap<>();
    }
    return elements.computeIfAbsent(arrayType, VmClass::newElementField);
  }

  public Origin origin() {
    return method.owner.origin;
  }

  public Site site() {
    VmClass owner = method.owner;
    return new Site(
        owner.binaryName(), method.name + method.descriptor, index, owner.sourceFile(), line);
  }
}
