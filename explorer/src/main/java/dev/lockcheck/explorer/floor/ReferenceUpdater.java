package dev.lockcheck.explorer.floor;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** What {@link AtomicReferenceFieldUpdater#newUpdater} returns. */
final class ReferenceUpdater extends AtomicReferenceFieldUpdater<Object, Object> {
  private final UpdatedField field;
  private final Class<?> type;

  private ReferenceUpdater(UpdatedField field, Class<?> type) {
    this.type = type;
    this.field = field;
  }

  /** Replaces {@code newUpdater}. */
  static AtomicReferenceFieldUpdater<Object, Object> newUpdaterPatch(
      Class<?> owner, Class<?> type, String name) {
    return new ReferenceUpdater(new UpdatedField(owner, name, type, true), type);
  }

  @Override
  public Object get(Object target) {
    return field.on(target).getVolatile(target);
  }

  @Override
  public void set(Object target, Object value) {
    field.on(target).setVolatile(target, value);
  }

  @Override
  public void lazySet(Object target, Object value) {
    field.on(target).setRelease(target, value);
  }

  @Override
  public boolean compareAndSet(Object target, Object expected, Object value) {
    return fits(expected)
        ? field.on(target).compareAndSet(target, expected, value)
        : fail(target, value);
  }

  /** Its contract allows spurious failure, and promises no ordering. */
  @Override
  public boolean weakCompareAndSet(Object target, Object expected, Object value) {
    return fits(expected)
        ? field.on(target).weakCompareAndSetPlain(target, expected, value)
        : fail(target, value);
  }

  @Override
  public Object getAndSet(Object target, Object value) {
    return field.on(target).getAndSet(target, value);
  }

  private boolean fits(@Nullable Object value) {
    return value == null || type.isInstance(value);
  }

  /** An expected value of the wrong type only fails to match, where a handle would throw. */
  private boolean fail(Object target, Object value) {
    Object unused = get(target);
    if (!fits(value)) {
      throw new ClassCastException("the updater's field cannot hold this value");
    }
    return false;
  }
}
