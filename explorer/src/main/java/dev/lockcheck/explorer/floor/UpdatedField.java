package dev.lockcheck.explorer.floor;

import java.lang.invoke.VarHandle;
import java.util.Objects;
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
    if (receiver.isAssignableFrom(owner)) {
      throw new ClassCastException("the updater's target is not a " + owner.getName());
    }
    String actual = Objects.requireNonNull(target).getClass().getName();
    throw new RuntimeException(new IllegalAccessException("the field is protected in " + actual));
  }

  private static native VarHandle find(
      Class<?> owner, String name, Class<?> type, boolean holdsReferences);

  private static native Class<?> receiverOf(Class<?> owner, String name);
}
