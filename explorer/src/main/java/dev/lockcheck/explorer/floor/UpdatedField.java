package dev.lockcheck.explorer.floor;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The field behind a field updater, with the checks that the JDK's updaters make. */
final class UpdatedField {
  private final VarHandle handle;
  private final Class<?> owner;

  /** The owner or, for a protected field of another package, the subclass that asked. */
  private final Class<?> receiver;

  UpdatedField(Class<?> owner, String name, Class<?> type, boolean holdsReferences) {
    this.handle = find(owner, name, type, holdsReferences);
    this.owner = owner;
    this.receiver = receiverOf(owner, name);
  }

  /** The handle, if the updater may be used on this target. Null is no instance of anything. */
  VarHandle on(@Nullable Object target) {
    if (receiver.isInstance(target)) {
      return handle;
    }
    throw receiver.isAssignableFrom(owner)
        ? new ClassCastException("the updater's target is not a " + owner.getName())
        : new RuntimeException(new IllegalAccessException("the updater's field is protected"));
  }

  private static native VarHandle find(
      Class<?> owner, String name, Class<?> type, boolean holdsReferences);

  private static native Class<?> receiverOf(Class<?> owner, String name);
}
