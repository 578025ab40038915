package dev.lockcheck.locks;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Finds the handles of this package's fields. */
final class Handles {
  private Handles() {}

  static VarHandle field(Class<?> declarer, String name, Class<?> type) {
    try {
      return MethodHandles.lookup().findVarHandle(declarer, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no field " + name, e);
    }
  }
}
