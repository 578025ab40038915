package dev.lockcheck.explorer.floor;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

/** What {@link AtomicReferenceFieldUpdater#newUpdater} returns. */
final class ReferenceUpdater extends AtomicReferenceFieldUpdater<Object, Object> {
  private final VarHandle field;

  private ReferenceUpdater(VarHandle field) {
    this.field = field;
  }

  /** Replaces {@code newUpdater}. */
  static AtomicReferenceFieldUpdater<Object, Object> newUpdaterPatch(
      Class<?> owner, Class<?> type, String name) {
    return new ReferenceUpdater(Floor.volatileField(owner, name, type));
  }

  @Override
  public Object get(Object target) {
    return field.getVolatile(target);
  }

  @Override
  public void set(Object target, Object value) {
    field.setVolatile(target, value);
  }

  @Override
  public void lazySet(Object target, Object value) {
    field.setRelease(target, value);
  }

  @Override
  public boolean compareAndSet(Object target, Object expected, Object value) {
    return field.compareAndSet(target, expected, value);
  }

  /** Its contract allows spurious failure, and promises no ordering. */
  @Override
  public boolean weakCompareAndSet(Object target, Object expected, Object value) {
    return field.weakCompareAndSetPlain(target, expected, value);
  }

  @Override
  public Object getAndSet(Object target, Object value) {
    return field.getAndSet(target, value);
  }
}
