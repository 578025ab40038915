package dev.lockcheck.contract.driver;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Recognises methods that are declared but do no work. */
final class Stubs {
  private static final int MAX_DELEGATION = 3;
  private static final Pattern OUTPUT = Pattern.compile("java/io/PrintStream|.*/Log(ger)?");

  private final Classes classes;
  private final String receiver;

  Stubs(Classes classes, String receiver) {
    this.classes = classes;
    this.receiver = receiver;
  }

  /** What the method does, if all it does is throw. */
  Optional<String> refusal(Method method) {
    return refusal(method, MAX_DELEGATION);
  }

  private Optional<String> refusal(Method method, int depth) {
    if (depth == 0 || !isStraight(method)) {
      return Optional.empty();
    }
    List<AbstractInsnNode> code = method.code();
    if (code.get(code.size() - 1).getOpcode() == Opcodes.ATHROW) {
      return Optional.of(
          code.stream()
              .filter(instruction -> instruction.getOpcode() == Opcodes.NEW)
              .map(instruction -> Classes.simpleName(((TypeInsnNode) instruction).desc))
              .findFirst()
              .map(exception -> "only throws " + exception)
              .orElse("only throws"));
    }
    return code.stream()
        .flatMap(instruction -> callee(instruction).stream())
        .flatMap(callee -> refusal(callee, depth - 1).stream())
        .findFirst();
  }

  /**
   * What the method does, if it has the body that an IDE generates. One that only returns true is
   * not among them: it claims the lock, and is audited on that claim.
   */
  Optional<String> placeholder(Method method) {
    return placeholder(method, MAX_DELEGATION);
  }

  private Optional<String> placeholder(Method method, int depth) {
    if (depth == 0 || !isStraight(method)) {
      return Optional.empty();
    }
    List<AbstractInsnNode> code = method.code();
    List<AbstractInsnNode> work = code.stream().filter(Stubs::isWork).toList();
    if (work.isEmpty() && code.get(code.size() - 1).getOpcode() == Opcodes.RETURN) {
      return Optional.of("is empty, so its callers get no lock");
    }
    if (code.size() < 2) {
      return Optional.empty();
    }
    AbstractInsnNode result = code.get(code.size() - 2);
    if (work.equals(List.of(result))) {
      return callee(result).flatMap(callee -> placeholder(callee, depth - 1));
    }
    if (work.isEmpty() && result.getOpcode() == Opcodes.ICONST_0) {
      return Optional.of("only returns false");
    }
    return work.isEmpty() && result.getOpcode() == Opcodes.ACONST_NULL
        ? Optional.of("only returns null")
        : Optional.empty();
  }

  private static boolean isStraight(Method method) {
    return !method.code().isEmpty()
        && method.node().tryCatchBlocks.isEmpty()
        && method.code().stream()
            .noneMatch(
                instruction ->
                    instruction instanceof JumpInsnNode
                        || instruction.getOpcode() == Opcodes.TABLESWITCH
                        || instruction.getOpcode() == Opcodes.LOOKUPSWITCH);
  }

  private static boolean isWork(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return !OUTPUT.matcher(call.owner).matches();
    }
    int opcode = instruction.getOpcode();
    return opcode == Opcodes.PUTFIELD
        || opcode == Opcodes.PUTSTATIC
        || opcode == Opcodes.MONITORENTER
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE);
  }

  /** The method that is called, where no unknown subclass can override it. */
  private Optional<Method> callee(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode call)) {
      return Optional.empty();
    }
    if (call.getOpcode() == Opcodes.INVOKESTATIC || call.getOpcode() == Opcodes.INVOKESPECIAL) {
      return classes.resolve(call.owner, call.name, call.desc);
    }
    boolean onItself =
        call.getOpcode() == Opcodes.INVOKEVIRTUAL && classes.isA(receiver, call.owner);
    return onItself ? classes.resolve(receiver, call.name, call.desc) : Optional.empty();
  }
}
