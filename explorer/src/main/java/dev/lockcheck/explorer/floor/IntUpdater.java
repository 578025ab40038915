package dev.lockcheck.explorer.floor;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** What {@link AtomicIntegerFieldUpdater#newUpdater} returns. */
final class IntUpdater extends AtomicIntegerFieldUpdater<Object> {
  private final UpdatedField field;

  private IntUpdater(UpdatedField field) {
    this.field = field;
  }

  /** Replaces {@code newUpdater}. */
  static AtomicIntegerFieldUpdater<Object> newUpdaterPatch(Class<?> owner, String name) {
    return new IntUpdater(new UpdatedField(owner, name, int.class, false));
  }

  @Override
  public int get(Object target) {
    return (int) field.on(target).getVolatile(target);
  }

  @Override
  public void set(Object target, int value) {
    field.on(target).setVolatile(target, value);
  }

  @Override
  public void lazySet(Object target, int value) {
    field.on(target).setRelease(target, value);
  }

  @Override
  public boolean compareAndSet(Object target, int expected, int value) {
    return field.on(target).compareAndSet(target, expected, value);
  }

  /** Its contract allows spurious failure, and promises no ordering. */
  @Override
  public boolean weakCompareAndSet(Object target, int expected, int value) {
    return field.on(target).weakCompareAndSetPlain(target, expected, value);
  }

  @Override
  public int getAndSet(Object target, int value) {
    return (int) field.on(target).getAndSet(target, value);
  }

  @Override
  public int getAndAdd(Object target, int delta) {
    return (int) field.on(target).getAndAdd(target, delta);
  }

  @Override
  public int addAndGet(Object target, int delta) {
    return getAndAdd(target, delta) + delta;
  }

  @Override
  public int getAndIncrement(Object target) {
    return getAndAdd(target, 1);
  }

  @Override
  public int getAndDecrement(Object target) {
    return getAndAdd(target, -1);
  }

  @Override
  public int incrementAndGet(Object target) {
    return addAndGet(target, 1);
  }

  @Override
  public int decrementAndGet(Object target) {
    return addAndGet(target, -1);
  }
}
