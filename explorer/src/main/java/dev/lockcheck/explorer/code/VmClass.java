package dev.lockcheck.explorer.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** A loaded class, interface, array type or primitive type. */
public final class VmClass {
  public final int id;
  public final String name;
  public final Origin origin;
  public final @Nullable VmClass parent;
  public final @Nullable VmClass component;

  /** By slot, inherited ones first. */
  public final List<VmField> instanceFields = new ArrayList<>();

  public final List<VmField> staticFields = new ArrayList<>();

  /** The reference to the object that holds the static fields; 0 until initialisation begins. */
  public long statics;

  final Classes classes;
  final Function<MethodNode, MethodNode> bodies;
  private final ClassNode node;
  private final List<VmClass> interfaces;
  private final Set<VmClass> supertypes = new LinkedHashSet<>();
  private final Map<String, VmMethod> methods = new LinkedHashMap<>();
  private final Map<VmMethod, VmMethod> overrides = new HashMap<>();

  VmClass(
      Classes classes,
      ClassNode node,
      Origin origin,
      @Nullable VmClass parent,
      List<VmClass> interfaces,
      @Nullable VmClass component,
      Function<MethodNode, MethodNode> bodies) {
    this.classes = classes;
    this.node = node;
    this.id = classes.nextId();
    this.name = node.name;
    this.origin = origin;
    this.parent = parent;
    this.interfaces = interfaces;
    this.component = component;
    this.bodies = bodies;
    supertypes.add(this);
    if (parent != null) {
      supertypes.addAll(parent.supertypes);
      instanceFields.addAll(parent.instanceFields);
    }
    for (VmClass implemented : interfaces) {
      supertypes.addAll(implemented.supertypes);
    }
    for (FieldNode field : node.fields) {
      List<VmField> fields =
          (field.access & Opcodes.ACC_STATIC) != 0 ? staticFields : instanceFields;
      fields.add(new VmField(classes.nextId(), this, field, fields.size()));
    }
  }

  public String binaryName() {
    return name.replace('/', '.');
  }

  public String simpleName() {
    if (component != null) {
      return component.simpleName() + "[]";
    }
    String inPackage = name.substring(name.lastIndexOf('/') + 1);
    String innermost = inPackage.substring(inPackage.lastIndexOf('$') + 1);
    return innermost.isEmpty() || Character.isDigit(innermost.charAt(0)) ? inPackage : innermost;
  }

  /** Its name in the source, which an anonymous class lacks. */
  public String sourceName() {
    if (component != null) {
      return component.sourceName() + "[]";
    }
    return node.innerClasses.stream()
        .filter(inner -> inner.name.equals(name))
        .map(inner -> inner.innerName == null ? "" : inner.innerName)
        .findFirst()
        .orElse(name.substring(packageName().length()));
  }

  /** Whether the two may use each other's private members. Classes from before Java 11 may not. */
  public boolean isNestmateOf(VmClass other) {
    return nestHost().equals(other.nestHost());
  }

  private String nestHost() {
    return node.nestHostClass == null ? name : node.nestHostClass;
  }

  public boolean isInPackageOf(VmClass other) {
    return packageName().equals(other.packageName());
  }

  /** The outermost class around this one. */
  public String nestName() {
    int nested = name.indexOf('$');
    return nested < 0 ? name : name.substring(0, nested);
  }

  public String sourceFile() {
    String nest = nestName();
    return node.sourceFile != null
        ? node.sourceFile
        : nest.substring(nest.lastIndexOf('/') + 1) + ".java";
  }

  public boolean isPublic() {
    return (node.access & Opcodes.ACC_PUBLIC) != 0;
  }

  public boolean isPrimitive() {
    return parent == null && !name.equals(Classes.OBJECT);
  }

  public boolean isInterface() {
    return (node.access & Opcodes.ACC_INTERFACE) != 0;
  }

  public boolean isSubtypeOf(VmClass other) {
    if (this == other || supertypes.contains(other)) {
      return true;
    }
    return component != null && other.component != null && component.isSubtypeOf(other.component);
  }

  public VmClass arrayType() {
    String descriptor =
        switch (name) {
          case "boolean" -> "Z";
          case "long" -> "J";
          case "byte", "char", "short", "int", "float", "double" ->
              String.valueOf(Character.toUpperCase(name.charAt(0)));
          default -> component != null ? name : "L" + name + ";";
        };
    return classes.get("[" + descriptor);
  }

  /** A stand-in field for the elements of those arrays of this type that one instruction makes. */
  VmField newElementField() {
    FieldNode element = new FieldNode(0, "[]", name.substring(1), null, null);
    return new VmField(classes.nextId(), this, element, 0);
  }

  public @Nullable VmField declaredField(String fieldName) {
    for (List<VmField> fields : List.of(instanceFields, staticFields)) {
      for (VmField field : fields) {
        if (field.owner == this && field.name.equals(fieldName)) {
          return field;
        }
      }
    }
    return null;
  }

  public @Nullable VmField findField(String fieldName) {
    VmField field = declaredField(fieldName);
    for (int i = 0; field == null && i < interfaces.size(); i++) {
      field = interfaces.get(i).findField(fieldName);
    }
    return field != null || parent == null ? field : parent.findField(fieldName);
  }

  public VmField field(String fieldName) {
    VmField field = findField(fieldName);
    if (field == null) {
      throw new Unmodelled("the field " + binaryName() + "." + fieldName + " is not modelled");
    }
    return field;
  }

  /** The methods that have been looked up so far. */
  public List<VmMethod> usedMethods() {
    return List.copyOf(methods.values());
  }

  /** The method with this name and descriptor; an empty descriptor matches any. */
  public @Nullable VmMethod declaredMethod(String methodName, String descriptor) {
    for (MethodNode method : node.methods) {
      if (method.name.equals(methodName)
          && (descriptor.isEmpty() || method.desc.equals(descriptor))) {
        return methods.computeIfAbsent(methodName + method.desc, key -> new VmMethod(this, method));
      }
    }
    return null;
  }

  /** The method that a call instruction naming this class refers to. */
  public VmMethod method(String methodName, String descriptor) {
    for (VmClass type = this; type != null; type = type.parent) {
      VmMethod method = type.declaredMethod(methodName, descriptor);
      if (method != null) {
        return method;
      }
      if (methodName.equals("<init>")) {
        break;
      }
    }
    return interfaceMethod(methodName, descriptor);
  }

  /** The method that runs when {@code called} is invoked on an instance of this class. */
  public VmMethod override(VmMethod called) {
    if (called.is(Opcodes.ACC_PRIVATE)) {
      return called;
    }
    return overrides.computeIfAbsent(called, this::select);
  }

  private VmMethod select(VmMethod called) {
    boolean inherited = called.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
    for (VmClass type = this; type != null; type = type.parent) {
      VmMethod method = type.declaredMethod(called.name, called.descriptor);
      if (method != null
          && !method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)
          && (inherited || type.isInPackageOf(called.owner))) {
        return method;
      }
    }
    return interfaceMethod(called.name, called.descriptor);
  }

  private VmMethod interfaceMethod(String methodName, String descriptor) {
    Set<VmMethod> candidates = new LinkedHashSet<>();
    for (VmClass type : supertypes) {
      VmMethod method = type.isInterface() ? type.declaredMethod(methodName, descriptor) : null;
      if (method != null && !method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) {
        candidates.add(method);
      }
    }
    for (VmMethod candidate : new HashSet<>(candidates)) {
      candidates.removeIf(other -> other != candidate && candidate.owner.isSubtypeOf(other.owner));
    }
    return candidates.stream()
        .filter(method -> !method.is(Opcodes.ACC_ABSTRACT))
        .findFirst()
        .or(() -> candidates.stream().findFirst())
        .orElseThrow(() -> new Unmodelled(binaryName() + "." + methodName + " is not modelled"));
  }

  private String packageName() {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  @Override
  public String toString() {
    return binaryName();
  }
}
