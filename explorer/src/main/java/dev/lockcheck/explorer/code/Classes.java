package dev.lockcheck.explorer.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Loads each class once, by internal name, with the floor's substitutions applied. */
public final class Classes {
  public static final String OBJECT = "java/lang/Object";

  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");

  private final ClassFiles files;
  private final Substitutions substitutions;
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, String> realNames = new HashMap<>();
  private final Map<String, VmClass> loaded = new LinkedHashMap<>();
  private final Set<String> loading = new HashSet<>();
  private int ids;

  public Classes(ClassFiles files, Substitutions substitutions, Map<String, String> aliases) {
    this.files = files;
    this.substitutions = substitutions;
    aliases.forEach((from, to) -> this.aliases.put(from.replace('.', '/'), to.replace('.', '/')));
    substitutions.standIns().forEach((real, standIn) -> realNames.put(standIn, real));
  }

  public Substitutions substitutions() {
    return substitutions;
  }

  public Collection<VmClass> loaded() {
    return loaded.values();
  }

  /** A number for a class, field or instruction: small, unique and the same in every run. */
  int nextId() {
    return ++ids;
  }

  public VmClass get(String name) {
    VmClass found = find(name);
    if (found == null) {
      throw new Unmodelled(
          "class " + name.replace('/', '.') + " is missing; add its jar with --classpath");
    }
    return found;
  }

  public VmClass get(Type type) {
    return get(type.getSort() >= Type.ARRAY ? type.getInternalName() : type.getClassName());
  }

  public @Nullable VmClass find(String requested) {
    String name = aliases.getOrDefault(requested, requested);
    VmClass known = loaded.get(name);
    if (known != null) {
      return known;
    }
    if (!loading.add(name)) {
      throw new Unmodelled("class " + name.replace('/', '.') + " is its own superclass");
    }
    try {
      return load(name);
    } finally {
      loading.remove(name);
    }
  }

  private @Nullable VmClass load(String name) {
    if (name.startsWith("[")) {
      ClassNode array = empty(name);
      array.interfaces = List.of("java/lang/Cloneable", "java/io/Serializable");
      return define(array, Origin.JDK, get(Type.getType(name.substring(1))), method -> method);
    }
    if (PRIMITIVES.contains(name) || substitutions.isSilent(name)) {
      return define(empty(name), Origin.JDK, null, method -> method);
    }
    ClassFiles.Found file = files.find(substitutions.standIns().getOrDefault(name, name));
    if (file == null) {
      return null;
    }
    ClassNode node = new ClassNode();
    if (file.origin() == Origin.FLOOR) {
      parse(file, name, new ClassRemapper(node, new SimpleRemapper(Opcodes.ASM9, realNames)), 0);
      return define(node, Origin.FLOOR, null, method -> method);
    }
    // Most methods never run, so their code is read only when it is needed.
    parse(file, name, node, ClassReader.SKIP_CODE);
    if (substitutions.isOpaque(name)) {
      node.fields.clear();
    }
    return define(node, file.origin(), null, method -> withCode(file, name, method));
  }

  /** What runs in place of a method: its patch, or itself. */
  public VmMethod patched(VmMethod method) {
    // A patch cannot name an internal class, so it takes such a receiver as an Object.
    String receiver = method.owner.name.startsWith("java/") ? method.owner.name : OBJECT;
    String descriptor =
        method.is(Opcodes.ACC_STATIC)
            ? method.descriptor
            : "(L" + receiver + ";" + method.descriptor.substring(1);
    for (String patches : substitutions.patchesOf(method.owner.name)) {
      VmMethod patch = get(patches).declaredMethod(method.name + "Patch", descriptor);
      if (patch != null) {
        return patch;
      }
    }
    return method;
  }

  /** Adds a class that the explorer made itself. */
  VmClass define(ClassNode node) {
    return define(node, Origin.GENERATED, null, method -> method);
  }

  private VmClass define(
      ClassNode node,
      Origin origin,
      @Nullable VmClass component,
      Function<MethodNode, MethodNode> bodies) {
    VmClass parent = node.superName == null ? null : get(node.superName);
    List<VmClass> interfaces = new ArrayList<>();
    for (String name : node.interfaces) {
      interfaces.add(get(name));
    }
    VmClass type = new VmClass(this, node, origin, parent, interfaces, component, bodies);
    loaded.put(node.name, type);
    return type;
  }

  private static MethodNode withCode(ClassFiles.Found file, String owner, MethodNode header) {
    MethodNode full = new MethodNode(header.access, header.name, header.desc, null, null);
    ClassVisitor picker =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return name.equals(header.name) && descriptor.equals(header.desc) ? full : null;
          }
        };
    parse(file, owner, picker, 0);
    return full;
  }

  private static void parse(ClassFiles.Found file, String name, ClassVisitor into, int flags) {
    try {
      new ClassReader(file.bytes()).accept(into, flags | ClassReader.SKIP_FRAMES);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new Unmodelled("the class file of " + name + " is corrupt, or too new to read");
    }
  }

  static ClassNode empty(String name) {
    ClassNode node = new ClassNode();
    node.name = name;
    node.superName = PRIMITIVES.contains(name) ? null : OBJECT;
    return node;
  }
}
