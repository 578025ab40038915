package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;

/** Which fields a class may reach (JVMS 5.4.4): what a {@code MethodHandles.Lookup} means. */
record Lookup(VmClass type, Reach reach) {
  /** The least visible members that are within reach. */
  enum Reach {
    PRIVATE,
    PACKAGE,
    PUBLIC
  }

  static Lookup of(VmClass caller) {
    return new Lookup(caller, Reach.PRIVATE);
  }

  /** Moving to another class can only lose access. */
  Lookup in(VmClass other) {
    if (!other.isInPackageOf(type)) {
      return new Lookup(other, Reach.PUBLIC);
    }
    boolean losesPrivate = reach == Reach.PRIVATE && !other.nestName().equals(type.nestName());
    return new Lookup(other, losesPrivate ? Reach.PACKAGE : reach);
  }

  /** Whether the field can be reached as a member of {@code holder}. */
  boolean reaches(VmClass holder, VmField field) {
    if (!holder.isPublic() && !sharesPackage(holder)) {
      return false;
    }
    if (field.isPrivate) {
      return reach == Reach.PRIVATE && type.isNestmateOf(field.owner);
    }
    return field.isPublic
        || sharesPackage(field.owner)
        || (field.isProtected && reach == Reach.PRIVATE && type.isSubtypeOf(field.owner));
  }

  /** A protected field of another package can be used only on instances of the subclass. */
  VmClass receiver(VmClass holder, VmField field) {
    boolean narrowed =
        field.isProtected
            && !field.isStatic
            && !sharesPackage(field.owner)
            && !holder.isSubtypeOf(type);
    return narrowed ? type : holder;
  }

  private boolean sharesPackage(VmClass other) {
    return reach != Reach.PUBLIC && type.isInPackageOf(other);
  }
}
