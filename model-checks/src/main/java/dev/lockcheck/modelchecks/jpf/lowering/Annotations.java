package dev.lockcheck.modelchecks.jpf.lowering;

import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** JPF fails on an annotation whose class is absent, and lets its own reconfigure the search. */
final class Annotations {
  private Annotations() {}

  static void strip(ClassNode type) {
    type.visibleAnnotations = type.invisibleAnnotations = null;
    type.visibleTypeAnnotations = type.invisibleTypeAnnotations = null;
    type.recordComponents = null;
    for (FieldNode field : type.fields) {
      field.visibleAnnotations = field.invisibleAnnotations = null;
      field.visibleTypeAnnotations = field.invisibleTypeAnnotations = null;
    }
    type.methods.forEach(Annotations::strip);
  }

  private static void strip(MethodNode method) {
    method.visibleAnnotations = method.invisibleAnnotations = null;
    method.visibleTypeAnnotations = method.invisibleTypeAnnotations = null;
    method.visibleParameterAnnotations = method.invisibleParameterAnnotations = null;
    method.visibleLocalVariableAnnotations = method.invisibleLocalVariableAnnotations = null;
    method.instructions.forEach(
        insn -> insn.visibleTypeAnnotations = insn.invisibleTypeAnnotations = null);
    method.tryCatchBlocks.forEach(
        block -> block.visibleTypeAnnotations = block.invisibleTypeAnnotations = null);
  }
}
