package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.Subject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A loop in which a thread waits for another.
 *
 * @param classFile the unchanged class that holds it
 * @param method the method's index in that class
 * @param head the index of the loop's first node in the method
 * @param end the index of its last jump back
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WaitLoop(byte[] classFile, int method, int head, int end, String place) {
  static ClassNode parse(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
    return type;
  }

  /**
   * The lock with a loop that is left wherever it would have gone round again. The new class has no
   * stack maps, so it suits only the explorer.
   */
  Subject deleteFrom(Subject subject, Path workDirectory) {
    ClassNode type = parse(classFile);
    MethodNode holder = type.methods.get(method);
    List<AbstractInsnNode> loop = List.of(holder.instructions.toArray()).subList(head, end + 1);
    LabelNode exit = exitOf(holder, loop);
    for (AbstractInsnNode node : loop) {
      if (node instanceof JumpInsnNode jump && jump.label.equals(loop.get(0))) {
        jump.label = exit;
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    List<Path> classpath = new ArrayList<>(subject.classpath());
    try {
      classpath.add(0, Files.createTempDirectory(workDirectory, "mutant-"));
      Path file = classpath.get(0).resolve(type.name + ".class");
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      Files.write(file, writer.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Subject(
        subject.className(),
        subject.variant(),
        classpath,
        subject.driverClass(),
        subject.exclusive(),
        subject.shared(),
        subject.howDriven());
  }

  /** A loop that only a return can leave gets one more, of zero or null. */
  private static LabelNode exitOf(MethodNode method, List<AbstractInsnNode> loop) {
    AbstractInsnNode last = loop.get(loop.size() - 1);
    InsnList after = new InsnList();
    LabelNode exit = new LabelNode();
    after.add(exit);
    if (last.getOpcode() == Opcodes.GOTO) {
      for (AbstractInsnNode node : loop) {
        if (node instanceof JumpInsnNode jump && !loop.contains(jump.label)) {
          return jump.label;
        }
      }
      Type result = Type.getReturnType(method.desc);
      after.add(new InsnNode(zeroOf(result)));
      after.add(new InsnNode(result.getOpcode(Opcodes.IRETURN)));
    }
    method.instructions.insert(last, after);
    return exit;
  }

  private static int zeroOf(Type type) {
    return switch (type.getSort()) {
      case Type.VOID -> Opcodes.NOP;
      case Type.LONG -> Opcodes.LCONST_0;
      case Type.FLOAT -> Opcodes.FCONST_0;
      case Type.DOUBLE -> Opcodes.DCONST_0;
      case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
      default -> Opcodes.ICONST_0;
    };
  }
}
