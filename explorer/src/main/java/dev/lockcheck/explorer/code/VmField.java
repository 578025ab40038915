package dev.lockcheck.explorer.code;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/** A field, or all the elements of the arrays that one instruction makes. */
public final class VmField {
  public final int id;
  public final VmClass owner;
  public final String name;
  public final String descriptor;
  public final int slot;
  public final @Nullable Object constantValue;

  /** The descriptor's first letter, with 'L' for arrays too. */
  public final char sort;

  public final boolean isStatic;
  public final boolean isPublic;
  public final boolean isProtected;
  public final boolean isPrivate;
  public final boolean isVolatile;
  public final boolean isFinal;
  public final boolean isGhost;
  public final boolean isGuarded;

  VmField(int id, VmClass owner, FieldNode node, int slot) {
    this.id = id;
    this.owner = owner;
    this.name = node.name;
    this.descriptor = node.desc;
    this.slot = slot;
    this.constantValue = node.value;
    this.sort = sortOf(node.desc);
    this.isStatic = (node.access & Opcodes.ACC_STATIC) != 0;
    this.isPublic = (node.access & Opcodes.ACC_PUBLIC) != 0;
    this.isProtected = (node.access & Opcodes.ACC_PROTECTED) != 0;
    this.isPrivate = (node.access & Opcodes.ACC_PRIVATE) != 0;
    this.isVolatile = (node.access & Opcodes.ACC_VOLATILE) != 0;
    this.isFinal = (node.access & Opcodes.ACC_FINAL) != 0;
    this.isGhost = isMarked(owner, node, "Ldev/lockcheck/explorer/Ghost;");
    this.isGuarded = isMarked(owner, node, "Ldev/lockcheck/explorer/Guarded;");
  }

  public static char sortOf(String descriptor) {
    return descriptor.charAt(0) == '[' ? 'L' : descriptor.charAt(0);
  }

  /** The stack slots that a value of this field takes. */
  public int size() {
    return sort == 'J' || sort == 'D' ? 2 : 1;
  }

  private static boolean isMarked(VmClass owner, FieldNode node, String annotation) {
    // Checked code must not be able to opt out of being checked.
    return (owner.origin == Origin.HARNESS || owner.origin == Origin.FLOOR)
        && node.invisibleAnnotations != null
        && node.invisibleAnnotations.stream().anyMatch(mark -> mark.desc.equals(annotation));
  }

  @Override
  public String toString() {
    return owner.component != null ? owner.simpleName() : owner.simpleName() + "." + name;
  }
}
