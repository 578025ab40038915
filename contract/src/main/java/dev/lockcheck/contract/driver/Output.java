package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The folder of generated classes, which goes first on a subject's class path. */
final class Output {
  private final Path directory;
  private final ClassFiles files;
  private final Classes classes;
  private final Map<String, ClassNode> opened = new HashMap<>();

  Output(Path directory, ClassFiles files, Classes classes) {
    this.directory = directory;
    this.files = files;
    this.classes = classes;
  }

  /** A public final class with no source file, so that traces leave it out. */
  static ClassWriter newClass(String name, Class<?> implemented) {
    ClassWriter writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          @Override
          protected String getCommonSuperClass(String first, String second) {
            return Classes.OBJECT; // The inherited method would load the classes.
          }
        };
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
    String[] interfaces = {Type.getInternalName(implemented)};
    writer.visit(Opcodes.V17, access, name, null, Classes.OBJECT, interfaces);
    return writer;
  }

  boolean isInterface(String name) {
    return classes.find(name).filter(t -> (t.access & Opcodes.ACC_INTERFACE) != 0).isPresent();
  }

  /**
   * Lets a driver call a private member, through a copy of its class with only that flag changed.
   */
  void open(Method member) {
    if (!member.is(Opcodes.ACC_PRIVATE)) {
      return;
    }
    ClassNode copy = opened.computeIfAbsent(member.owner().name, this::copyOf);
    for (MethodNode method : copy.methods) {
      if (method.name.equals(member.name()) && method.desc.equals(member.node().desc)) {
        method.access &= ~Opcodes.ACC_PRIVATE;
      }
    }
    ClassWriter writer = new ClassWriter(0);
    copy.accept(writer);
    write(copy.name, writer);
  }

  private ClassNode copyOf(String name) {
    ClassNode copy = new ClassNode();
    new ClassReader(Objects.requireNonNull(files.read(name))).accept(copy, 0);
    return copy;
  }

  void write(String name, ClassWriter writer) {
    Path file = directory.resolve(name + ".class").normalize();
    if (!file.startsWith(directory)) {
      throw new BadInputException(name + " is not a valid class name.");
    }
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, writer.toByteArray());
    } catch (IOException e) {
      throw new BadInputException("Cannot write a driver under " + directory + ": " + e, e);
    }
  }
}
