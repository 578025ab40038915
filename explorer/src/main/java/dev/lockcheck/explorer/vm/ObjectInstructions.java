package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.*;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Substitutions;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Values;
import java.util.Objects;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The instructions on objects, arrays and fields. */
final class ObjectInstructions {
  private ObjectInstructions() {}

  /** Returns false, with the operands untouched, if the thread must stop before the instruction. */
  static boolean execute(Context context, Instruction at) {
    CallStack stack = context.stack;
    switch (at.opcode) {
      case GETFIELD, PUTFIELD, GETSTATIC, PUTSTATIC -> {
        return accessField(context, at);
      }
      case IALOAD, FALOAD, AALOAD, BALOAD, CALOAD, SALOAD, LALOAD, DALOAD -> {
        return load(
            context, Accesses.element(context, stack.peek(1), stack.peek(0), Order.PLAIN), 2);
      }
      case IASTORE, FASTORE, AASTORE, BASTORE, CASTORE, SASTORE, LASTORE, DASTORE -> {
        int size = at.opcode == LASTORE || at.opcode == DASTORE ? 2 : 1;
        Access element =
            Accesses.element(context, stack.peek(size + 1), stack.peek(size), Order.PLAIN);
        if (at.opcode == AASTORE && stack.peek(0) != Values.NULL) {
          VmClass stored = context.object(stack.peek(0)).type;
          if (!stored.isSubtypeOf(Objects.requireNonNull(element.field().owner.component))) {
            throw new Thrown("ArrayStoreException", stored.binaryName());
          }
        }
        return store(context, element, 2);
      }
      case MONITORENTER -> {
        if (!Monitors.enter(context, stack.peek(0))) {
          return false;
        }
        stack.pop();
      }
      case MONITOREXIT -> Monitors.exit(context, stack.pop());
      case ARRAYLENGTH -> stack.push(Values.of(context.object(stack.pop()).slots.length));
      case CHECKCAST -> {
        if (stack.peek(0) != Values.NULL) {
          context.checkCast(stack.peek(0), type(context, at));
        }
      }
      case INSTANCEOF -> {
        long tested = stack.pop();
        stack.push(
            Values.of(
                tested != Values.NULL
                    && context.object(tested).type.isSubtypeOf(type(context, at))));
      }
      case NEW -> stack.push(instantiate(context, type(context, at)));
      case NEWARRAY -> {
        VmClass type = context.machine.classes.get("[" + "ZCFDBSIJ".charAt(at.operand - T_BOOLEAN));
        pushArray(context, type, 1);
      }
      case ANEWARRAY -> pushArray(context, type(context, at).arrayType(), 1);
      case MULTIANEWARRAY -> {
        MultiANewArrayInsnNode node = (MultiANewArrayInsnNode) at.node;
        pushArray(context, context.machine.classes.get(node.desc), node.dims);
      }
      default ->
          throw new Unmodelled("the instruction with opcode " + at.opcode + " is not modelled");
    }
    return true;
  }

  static void loadConstant(Context context, Instruction at) {
    Object constant = ((LdcInsnNode) at.node).cst;
    if (at.link == null) {
      if (constant instanceof Type type && type.getSort() != Type.METHOD) {
        at.link = context.machine.mirror(context.machine.classes.get(type));
      } else if (constant instanceof Number || constant instanceof String) {
        at.link = context.machine.valueOf(constant);
      } else {
        throw new Unmodelled("a method handle or dynamic constant is not modelled");
      }
    }
    context.stack.push(
        (Long) at.link, constant instanceof Long || constant instanceof Double ? 2 : 1);
  }

  private static boolean accessField(Context context, Instruction at) {
    CallStack stack = context.stack;
    if (at.link == null) {
      at.link = linkField(context, at);
    }
    if (!(at.link instanceof VmField field)) {
      stack.push((Long) at.link, Type.getType(((FieldInsnNode) at.node).desc).getSize());
      return true;
    }
    boolean writes = at.opcode == PUTFIELD || at.opcode == PUTSTATIC;
    if (field.isStatic) {
      context.initialise(field.owner);
    }
    long object = field.isStatic ? field.owner.statics : stack.peek(writes ? field.size() : 0);
    Access access =
        new Access(object, field.slot, field, field.isVolatile ? Order.VOLATILE : Order.PLAIN);
    int operands = field.isStatic ? 0 : 1;
    return writes ? store(context, access, operands) : load(context, access, operands);
  }

  private static Object linkField(Context context, Instruction at) {
    FieldInsnNode node = (FieldInsnNode) at.node;
    VmClass owner = context.machine.classes.get(node.owner);
    Substitutions substitutions = context.machine.classes.substitutions();
    if (at.opcode == GETSTATIC
        && (substitutions.isOpaque(owner.name) || substitutions.isSilent(owner.name))) {
      return context.machine.natives.staticValue(context.machine, owner, node.name, node.desc);
    }
    return owner.field(node.name);
  }

  private static boolean load(Context context, Access access, int operands) {
    long value = Accesses.load(context, access);
    if (value == Values.NONE) {
      return false;
    }
    context.stack.top -= operands;
    context.stack.push(value, access.field().size());
    return true;
  }

  private static boolean store(Context context, Access access, int operands) {
    int size = access.field().size();
    if (!Accesses.store(context, access, context.stack.peek(size - 1))) {
      return false;
    }
    context.stack.top -= size + operands;
    return true;
  }

  private static long instantiate(Context context, VmClass type) {
    if (type.parent != null && context.machine.classes.substitutions().isOpaque(type.name)) {
      throw new Unmodelled("new " + type + " is not modelled");
    }
    context.initialise(type);
    return context.allocate(type);
  }

  private static void pushArray(Context context, VmClass type, int dimensions) {
    long array = newArray(context, type, dimensions, 0);
    context.stack.top -= dimensions;
    context.stack.push(array);
  }

  /** The array for this dimension, whose lengths are the top operands. */
  private static long newArray(Context context, VmClass type, int dimensions, int dimension) {
    int length = (int) Comparisons.exact(context, context.stack.peek(dimensions - 1 - dimension));
    long array = context.allocateArray(type, length);
    Obj object = context.object(array);
    for (int i = 0; dimension + 1 < dimensions && i < length; i++) {
      object.slots[i] =
          newArray(context, Objects.requireNonNull(type.component), dimensions, dimension + 1);
    }
    return array;
  }

  private static VmClass type(Context context, Instruction at) {
    if (at.link == null) {
      at.link = context.machine.classes.get(((TypeInsnNode) at.node).desc);
    }
    return (VmClass) at.link;
  }
}
