package dev.lockcheck.contract.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Finds the class behind an accessor such as {@code readLock()}, so that its stubs can be seen. */
final class Views {
  private final Classes classes;
  private final Set<AbstractInsnNode> visited = new HashSet<>();
  private final Set<String> found = new HashSet<>();

  private Views(Classes classes) {
    this.classes = classes;
  }

  /** The one class that the accessor can return, or else its declared type. */
  static String classOf(Classes classes, Method accessor) {
    Views views = new Views(classes);
    views.traceReturns(accessor);
    String declared = accessor.returns().getInternalName();
    String only = views.found.size() == 1 ? views.found.iterator().next() : declared;
    return classes.isA(only, declared) ? only : declared;
  }

  private void traceReturns(Method method) {
    List<AbstractInsnNode> code = method.code();
    if (code.isEmpty()) {
      found.add(method.returns().getInternalName());
    }
    for (int i = 1; i < code.size(); i++) {
      if (code.get(i).getOpcode() == Opcodes.ARETURN) {
        traceValue(method, code.get(i - 1));
      }
    }
  }

  private void traceValue(Method method, AbstractInsnNode producer) {
    if (!visited.add(producer)) {
      return;
    }
    if (producer instanceof FieldInsnNode field) {
      traceStores(field);
    } else if (producer instanceof MethodInsnNode call && call.name.equals("<init>")) {
      found.add(call.owner);
    } else if (producer instanceof MethodInsnNode call) {
      classes
          .resolve(call.owner, call.name, call.desc)
          .ifPresentOrElse(this::traceReturns, () -> found.add(Classes.OBJECT));
    } else {
      traceLazyCreation(method);
    }
  }

  private void traceStores(FieldInsnNode field) {
    for (ClassNode owner : classes.hierarchy(field.owner)) {
      for (Method method : Method.declaredBy(owner)) {
        List<AbstractInsnNode> code = method.code();
        for (int i = 1; i < code.size(); i++) {
          if (code.get(i) instanceof FieldInsnNode store
              && (store.getOpcode() == Opcodes.PUTFIELD || store.getOpcode() == Opcodes.PUTSTATIC)
              && store.name.equals(field.name)) {
            traceValue(method, code.get(i - 1));
          }
        }
      }
    }
  }

  /** For {@code if ((v = view) != null) return v; return view = new View();}. */
  private void traceLazyCreation(Method method) {
    List<String> created =
        method.code().stream()
            .filter(instruction -> instruction.getOpcode() == Opcodes.NEW)
            .map(instruction -> ((TypeInsnNode) instruction).desc)
            .toList();
    boolean isAccessor = method.returns().getSort() == Type.OBJECT;
    found.addAll(isAccessor && !created.isEmpty() ? created : List.of(Classes.OBJECT));
  }
}
