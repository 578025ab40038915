package dev.lockcheck.explorer.code;

import java.lang.invoke.LambdaMetafactory;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns lambdas and string concatenations into ordinary static methods of generated classes. */
public final class DynamicCalls {
  private static final Type BUILDER = Type.getObjectType("java/lang/StringBuilder");
  private static final Type OBJECT = Type.getObjectType(Classes.OBJECT);
  private static final String FACTORY = "make";

  private final InvokeDynamicInsnNode call;
  private final ClassNode generated;

  private DynamicCalls(Instruction instruction) {
    call = (InvokeDynamicInsnNode) instruction.node;
    generated = Classes.empty(instruction.method.owner.name + "$$Lambda" + instruction.id);
  }

  /** The static method that does what this {@code invokedynamic} would. */
  public static VmMethod lower(Instruction instruction) {
    DynamicCalls lowering = new DynamicCalls(instruction);
    Handle bootstrap = lowering.call.bsm;
    switch (bootstrap.getName()) {
      case "metafactory", "altMetafactory" -> lowering.lambda();
      case "makeConcatWithConstants" -> lowering.concatenation();
      default ->
          throw new Unmodelled(
              "invokedynamic through "
                  + bootstrap.getOwner().replace('/', '.')
                  + " is not modelled");
    }
    return instruction
        .method
        .owner
        .classes
        .define(lowering.generated)
        .method(FACTORY, lowering.call.desc);
  }

  private void lambda() {
    if (call.bsmArgs.length > 3 && ((int) call.bsmArgs[3] & LambdaMetafactory.FLAG_MARKERS) != 0) {
      throw new Unmodelled("a lambda of an intersection type is not modelled");
    }
    Type self = Type.getObjectType(generated.name);
    Type[] captured = Type.getArgumentTypes(call.desc);
    generated.interfaces.add(Type.getReturnType(call.desc).getInternalName());
    GeneratorAdapter factory = method(Opcodes.ACC_STATIC, FACTORY, call.desc);
    factory.newInstance(self);
    for (int i = 0; i < captured.length; i++) {
      generated.fields.add(
          new FieldNode(
              Opcodes.ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null));
      factory.dup();
      factory.loadArg(i);
      factory.putField(self, "captured" + i, captured[i]);
    }
    factory.returnValue();
    forward(self, captured, (Type) call.bsmArgs[0]);
    for (int i = 5; i < call.bsmArgs.length; i++) {
      forward(self, captured, (Type) call.bsmArgs[i]);
    }
  }

  private void forward(Type self, Type[] captured, Type erased) {
    Handle body = (Handle) call.bsmArgs[1];
    Type[] declared = ((Type) call.bsmArgs[2]).getArgumentTypes();
    Type owner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    int receivers = constructs || body.getTag() == Opcodes.H_INVOKESTATIC ? 0 : 1;
    GeneratorAdapter code = method(Opcodes.ACC_PUBLIC, call.name, erased.getDescriptor());
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "captured" + i, captured[i]);
    }
    for (int i = 0; i < declared.length; i++) {
      int parameter = captured.length + i - receivers;
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], declared[i]);
      convert(
          code,
          declared[i],
          parameter < 0 ? owner : Type.getArgumentTypes(body.getDesc())[parameter]);
    }
    int opcode =
        switch (body.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEVIRTUAL;
          default -> Opcodes.INVOKESPECIAL;
        };
    code.visitMethodInsn(opcode, body.getOwner(), body.getName(), body.getDesc(), false);
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(
          code, constructs ? owner : Type.getReturnType(body.getDesc()), erased.getReturnType());
    }
    code.returnValue();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromReference = from.getSort() >= Type.ARRAY;
    boolean toReference = to.getSort() >= Type.ARRAY;
    if (from.equals(to)) {
      return;
    } else if (fromReference && toReference) {
      code.checkCast(to);
    } else if (fromReference) {
      code.unbox(to);
    } else if (toReference) {
      code.valueOf(from);
    } else {
      code.cast(from, to);
    }
  }

  private void concatenation() {
    GeneratorAdapter code = method(Opcodes.ACC_STATIC, FACTORY, call.desc);
    code.newInstance(BUILDER);
    code.dup();
    code.invokeConstructor(BUILDER, new Method("<init>", "()V"));
    int argument = 0;
    int constant = 1;
    for (String piece : ((String) call.bsmArgs[0]).split("(?=[\1\2])|(?<=[\1\2])", -1)) {
      Type type = OBJECT;
      if (piece.equals("\1")) {
        type = Type.getArgumentTypes(call.desc)[argument];
        code.loadArg(argument++);
      } else {
        code.push(piece.equals("\2") ? String.valueOf(call.bsmArgs[constant++]) : piece);
      }
      Type appended =
          switch (type.getSort()) {
            case Type.ARRAY, Type.OBJECT -> OBJECT;
            case Type.BYTE, Type.SHORT -> Type.INT_TYPE;
            default -> type;
          };
      code.invokeVirtual(BUILDER, new Method("append", BUILDER, new Type[] {appended}));
    }
    code.invokeVirtual(BUILDER, new Method("toString", "()Ljava/lang/String;"));
    code.returnValue();
  }

  private GeneratorAdapter method(int access, String name, String descriptor) {
    MethodNode node = new MethodNode(access, name, descriptor, null, null);
    node.maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    node.maxStack = 2 * (node.maxLocals + generated.fields.size()) + 6;
    generated.methods.add(node);
    return new GeneratorAdapter(node, access, name, descriptor);
  }
}
