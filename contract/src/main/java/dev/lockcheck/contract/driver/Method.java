package dev.lockcheck.contract.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A method or constructor, and the class that declares it. */
record Method(ClassNode owner, MethodNode node) {
  static List<Method> declaredBy(ClassNode owner) {
    return owner.methods.stream().map(node -> new Method(owner, node)).toList();
  }

  String name() {
    return node.name;
  }

  boolean is(int flag) {
    return (node.access & flag) != 0;
  }

  boolean isStatic() {
    return is(Opcodes.ACC_STATIC);
  }

  boolean isConstructor() {
    return node.name.equals("<init>");
  }

  boolean declares(String exception) {
    return node.exceptions.contains(exception);
  }

  Type returns() {
    return Type.getReturnType(node.desc);
  }

  List<Type> parameters() {
    return List.of(Type.getArgumentTypes(node.desc));
  }

  /** The parameter's name in lower case; empty if the class file does not keep it. */
  String parameterName(int index) {
    if (node.localVariables == null) {
      return "";
    }
    int slot =
        (isStatic() ? 0 : 1) + parameters().stream().limit(index).mapToInt(Type::getSize).sum();
    return node.localVariables.stream()
        .filter(variable -> variable.index == slot)
        .map(variable -> variable.name.toLowerCase(Locale.ROOT))
        .findFirst()
        .orElse("");
  }

  /** The instructions, without labels and line numbers. */
  List<AbstractInsnNode> code() {
    return Arrays.stream(node.instructions.toArray()).filter(i -> i.getOpcode() >= 0).toList();
  }

  /** Whether a driver may call it, given that the driver lies in the package of {@code lock}. */
  boolean reachableFrom(String lock) {
    return is(Opcodes.ACC_PUBLIC)
        || (Classes.packageOf(owner.name).equals(Classes.packageOf(lock))
            && !ClassFiles.inJdk(owner.name));
  }

  /** As in source code: {@code tryLock(long, TimeUnit)}. */
  String display() {
    return (isConstructor() ? Classes.simpleName(owner.name) : node.name)
        + parameters().stream()
            .map(type -> Classes.simpleName(type.getClassName().replace('.', '/')))
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
