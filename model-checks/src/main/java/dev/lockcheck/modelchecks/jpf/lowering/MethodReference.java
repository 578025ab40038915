package dev.lockcheck.modelchecks.jpf.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A method reference, written out as the lambda that it stands for. JPF neither boxes nor unboxes
 * for one, and its target may need lowering.
 *
 * @param lambda takes what the reference captures, then what its interface passes
 */
record MethodReference(Handle target, Type lambda) {
  static final String FACTORY = "java/lang/invoke/LambdaMetafactory";

  /** Where the target lies among the factory's arguments. */
  static final int TARGET = 1;

  static Optional<MethodReference> of(InvokeDynamicInsnNode site) {
    if (site.bsm.getOwner().equals(FACTORY)
        && site.bsmArgs[TARGET] instanceof Handle target
        && site.bsmArgs[TARGET + 1] instanceof Type offered
        && !target.getName().startsWith("lambda$")) {
      Type[] arguments =
          Stream.of(Type.getArgumentTypes(site.desc), offered.getArgumentTypes())
              .flatMap(Stream::of)
              .toArray(Type[]::new);
      return Optional.of(
          new MethodReference(target, Type.getMethodType(offered.getReturnType(), arguments)));
    }
    return Optional.empty();
  }

  void generate(GeneratorAdapter code, UnaryOperator<MethodInsnNode> lower) {
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int i = 0; i < parameters.size(); i++) {
      code.loadArg(i);
      convert(code, lambda.getArgumentTypes()[i], parameters.get(i));
    }
    lower
        .apply(
            new MethodInsnNode(
                opcode(),
                target.getOwner(),
                target.getName(),
                target.getDesc(),
                target.isInterface()))
        .accept(code);
    if (lambda.getReturnType().getSort() != Type.VOID) {
      convert(code, result, lambda.getReturnType());
    }
    code.returnValue();
  }

  private int opcode() {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (from.getSort() >= Type.ARRAY) {
      code.unbox(to); // To a reference type, this is a cast.
    } else if (toPrimitive) {
      code.cast(from, to);
    } else {
      code.valueOf(from);
    }
  }
}
