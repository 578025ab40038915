package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmMethod;
import org.jspecify.annotations.Nullable;

/** The methods that the explorer implements itself. */
public interface Natives {
  /** One such method. */
  interface Native {
    /** Asks for the method's own bytecode to run after all. */
    long RUN_BYTECODE = -5;

    /** Returns the result, anything for void, or {@code Values.NONE} to stop before the call. */
    long call(Call call);
  }

  /** What replaces this method's bytecode, if anything does. */
  @Nullable Native of(VmMethod method);

  /** What a call does that has no method of its own descriptor, as on a {@code VarHandle}. */
  @Nullable Native ofCallSite(String owner, String name, String descriptor);

  /** The value of a static field of a class that is opaque or silent. */
  long staticValue(Machine machine, VmClass owner, String name, String descriptor);
}
