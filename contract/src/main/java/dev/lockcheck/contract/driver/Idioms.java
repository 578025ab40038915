package dev.lockcheck.contract.driver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** What a lock's bytecode reveals of the way that it is meant to be used. */
final class Idioms {
  private Idioms() {}

  /**
   * Whether the capacity must be a power of two. It is not rounded up otherwise, since a spare slot
   * would hide an off-by-one error.
   */
  static boolean needsPowerOfTwo(Classes classes, ClassNode type) {
    return Classes.simpleName(type.name).matches(".*(Tree|Tournament).*")
        || ownMethods(classes, type)
            .anyMatch(
                method ->
                    has(method, Opcodes.ICONST_1, Opcodes.ISUB, Opcodes.IAND)
                        || has(method, Opcodes.ISUB, Opcodes.I2L, Opcodes.LAND)
                        || method.code().stream().anyMatch(Idioms::speaksOfPowers));
  }

  private static boolean speaksOfPowers(AbstractInsnNode instruction) {
    return (instruction instanceof MethodInsnNode call && call.name.equals("bitCount"))
        || (instruction instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.PUTFIELD
            && field.name.toLowerCase(Locale.ROOT).contains("mask"))
        || (instruction instanceof LdcInsnNode constant
            && constant.cst.toString().toLowerCase(Locale.ROOT).contains("power of"));
  }

  /** Whether it finds the other thread as {@code 1 - me} or {@code me ^ 1}. */
  static boolean madeForTwo(Classes classes, ClassNode type) {
    return ownMethods(classes, type)
        .anyMatch(
            method ->
                has(method, Opcodes.ICONST_1, Opcodes.ILOAD, Opcodes.ISUB)
                    || has(method, Opcodes.ILOAD, Opcodes.ICONST_1, Opcodes.IXOR));
  }

  /** Whether it sets its timeout against {@code System.nanoTime()} with no conversion. */
  static boolean countsNanos(Method method) {
    List<AbstractInsnNode> code = method.code();
    return code.stream()
            .anyMatch(i -> i instanceof MethodInsnNode call && call.name.equals("nanoTime"))
        && code.stream().noneMatch(Idioms::convertsTime);
  }

  private static boolean convertsTime(AbstractInsnNode instruction) {
    return instruction.getOpcode() == Opcodes.LMUL
        || instruction.getOpcode() == Opcodes.LDIV
        || (instruction instanceof MethodInsnNode call && call.name.matches("to[A-Z].*s|convert"));
  }

  /** Whether the method, or one of the user's that it calls, loops or uses a concurrency class. */
  static boolean mayWait(Classes classes, String receiver, Method method) {
    Deque<Method> pending = new ArrayDeque<>(List.of(method));
    Set<Method> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      InsnList code = pending.remove().node().instructions;
      for (AbstractInsnNode instruction : code) {
        if (instruction instanceof JumpInsnNode jump
            && code.indexOf(jump.label) < code.indexOf(jump)) {
          return true;
        }
        if (instruction instanceof MethodInsnNode call) {
          if (call.owner.startsWith("java/util/concurrent/")
              || call.name.matches("wait|sleep")
              || Role.of(call.name).isPresent()) {
            return true;
          }
          String owner = classes.isA(receiver, call.owner) ? receiver : call.owner;
          if (!ClassFiles.inJdk(call.owner)) {
            classes.resolve(owner, call.name, call.desc).filter(seen::add).ifPresent(pending::add);
          }
        }
      }
    }
    return false;
  }

  /** The classes that it creates in its work as a lock, which leaves out its {@code main}. */
  static Stream<String> createdBy(ClassNode type) {
    return Method.declaredBy(type).stream()
        .filter(method -> !method.isStatic() || method.name().equals("<clinit>"))
        .flatMap(method -> method.code().stream())
        .filter(instruction -> instruction.getOpcode() == Opcodes.NEW)
        .map(instruction -> ((TypeInsnNode) instruction).desc);
  }

  private static Stream<Method> ownMethods(Classes classes, ClassNode type) {
    return classes.hierarchy(type.name).stream()
        .filter(owner -> !ClassFiles.inJdk(owner.name))
        .flatMap(owner -> Method.declaredBy(owner).stream());
  }

  private static boolean has(Method method, int first, int second, int third) {
    List<Integer> opcodes = method.code().stream().map(AbstractInsnNode::getOpcode).toList();
    return IntStream.range(0, opcodes.size() - 2)
        .anyMatch(i -> opcodes.subList(i, i + 3).equals(List.of(first, second, third)));
  }
}
