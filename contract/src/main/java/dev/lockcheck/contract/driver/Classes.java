package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Parsed classes and their hierarchy. */
final class Classes {
  static final String OBJECT = "java/lang/Object";
  static final String LOCK = "java/util/concurrent/locks/Lock";
  static final String READ_WRITE_LOCK = "java/util/concurrent/locks/ReadWriteLock";

  private static final int MOST_KEPT = 1_000;

  private final ClassFiles files;
  private final Map<String, List<Method>> methodsByClass = new HashMap<>();
  private final Map<String, Optional<ClassNode>> parsed = new HashMap<>();

  Classes(ClassFiles files) {
    this.files = files;
  }

  static String binaryName(String name) {
    return name.replace('/', '.');
  }

  static String simpleName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
  }

  /** The package with its final slash, or nothing for the unnamed package. */
  static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  static boolean isAbstract(ClassNode type) {
    return (type.access & Opcodes.ACC_ABSTRACT) != 0;
  }

  /** How the class is nested in another; empty for a top-level class. */
  static Optional<InnerClassNode> nesting(ClassNode type) {
    return type.innerClasses.stream().filter(inner -> inner.name.equals(type.name)).findFirst();
  }

  static Optional<String> outerOf(ClassNode type) {
    return nesting(type).map(inner -> inner.outerName != null ? inner.outerName : type.outerClass);
  }

  /** Bounds the memory that a large jar takes. Methods found before and after are not equal. */
  void trim() {
    if (parsed.size() > MOST_KEPT) {
      parsed.clear();
      methodsByClass.clear();
    }
  }

  Optional<ClassNode> find(String name) {
    return parsed.computeIfAbsent(name, this::parse);
  }

  private Optional<ClassNode> parse(String name) {
    byte[] bytes = files.read(name);
    if (bytes == null) {
      return Optional.empty();
    }
    ClassNode type = new ClassNode();
    try {
      new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES);
    } catch (RuntimeException e) {
      throw new BadInputException(
          name + ".class is corrupt, or is from a newer Java than lockcheck knows. Rebuild it.", e);
    }
    return name.equals(type.name) ? Optional.of(type) : Optional.empty();
  }

  /** The class, its superclasses, then their interfaces; also those that are missing. */
  Set<String> ancestry(String name) {
    Set<String> chain = new LinkedHashSet<>();
    Optional<String> next = Optional.of(name);
    while (next.isPresent() && chain.add(next.get())) {
      next = find(next.get()).map(type -> type.superName);
    }
    List<String> order = new ArrayList<>(chain);
    for (int i = 0; i < order.size(); i++) {
      for (String face : find(order.get(i)).map(type -> type.interfaces).orElse(List.of())) {
        if (chain.add(face)) {
          order.add(face);
        }
      }
    }
    return chain;
  }

  List<ClassNode> hierarchy(String name) {
    return ancestry(name).stream().flatMap(type -> find(type).stream()).toList();
  }

  boolean isA(String name, String ancestor) {
    return ancestry(name).contains(ancestor);
  }

  /** The class's own and inherited methods, without those overridden. */
  List<Method> methods(String name) {
    return methodsByClass.computeIfAbsent(name, this::collectMethods);
  }

  private List<Method> collectMethods(String name) {
    Map<String, Method> bySignature = new LinkedHashMap<>();
    for (ClassNode owner : hierarchy(name)) {
      for (MethodNode node : owner.methods) {
        Method method = new Method(owner, node);
        boolean inherited = owner.name.equals(name) || !method.is(Opcodes.ACC_PRIVATE);
        if (inherited && !node.name.startsWith("<") && !method.is(Opcodes.ACC_SYNTHETIC)) {
          String signature = node.name + node.desc.substring(0, node.desc.indexOf(')'));
          bySignature.merge(signature, method, Classes::overrider);
        }
      }
    }
    return List.copyOf(bySignature.values());
  }

  private static Method overrider(Method nearer, Method farther) {
    boolean isDefault =
        (farther.owner().access & Opcodes.ACC_INTERFACE) != 0 && !farther.is(Opcodes.ACC_ABSTRACT);
    return nearer.is(Opcodes.ACC_ABSTRACT) && isDefault ? farther : nearer;
  }

  /** The method that a call on an instance of {@code type} runs. */
  Optional<Method> resolve(String type, String name, String descriptor) {
    return hierarchy(type).stream()
        .flatMap(owner -> Method.declaredBy(owner).stream())
        .filter(method -> method.name().equals(name) && method.node().desc.equals(descriptor))
        .findFirst();
  }
}
