package dev.lockcheck.explorer.code;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** A method, whose code is decoded when it first runs. */
public final class VmMethod {
  public final VmClass owner;
  public final String name;
  public final String descriptor;

  /** The stack slots of the arguments, the receiver included. */
  public final int argumentSlots;

  private final MethodNode header;
  private @Nullable Code code;

  VmMethod(VmClass owner, MethodNode header) {
    this.owner = owner;
    this.header = header;
    this.name = header.name;
    this.descriptor = header.desc;
    int withReceiver = Type.getArgumentsAndReturnSizes(header.desc) >> 2;
    this.argumentSlots =
        (header.access & Opcodes.ACC_STATIC) != 0 ? withReceiver - 1 : withReceiver;
  }

  /** Whether any of these access flags is set. */
  public boolean is(int flags) {
    return (header.access & flags) != 0;
  }

  public boolean hasRun() {
    return code != null;
  }

  public Code code() {
    Code decoded = code;
    if (decoded == null) {
      if (is(Opcodes.ACC_NATIVE | Opcodes.ACC_ABSTRACT)
          || owner.classes.substitutions().isOpaque(owner.name)) {
        throw new Unmodelled(this + " is not modelled");
      }
      decoded = new Code(this, owner.bodies.apply(header));
      code = decoded;
    }
    return decoded;
  }

  @Override
  public String toString() {
    return owner.binaryName() + "." + name;
  }
}
