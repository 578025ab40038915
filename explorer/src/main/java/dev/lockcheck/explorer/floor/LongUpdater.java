package dev.lockcheck.explorer.floor;

import java.util.concurrent.atomic.AtomicLongFieldUpdater;

/** What {@link AtomicLongFieldUpdater#newUpdater} returns. */
final class LongUpdater extends AtomicLongFieldUpdater<Object> {
  private final UpdatedField field;

  private LongUpdater(UpdatedField field) {
    this.field = field;
  }

  /** Replaces {@code newUpdater}. */
  static AtomicLongFieldUpdater<Object> newUpdaterPatch(Class<?> owner, String name) {
    return new LongUpdater(new UpdatedField(owner, name, long.class, false));
  }

  @Override
  public long get(Object target) {
    return (long) field.on(target).getVolatile(target);
  }

  @Override
  public void set(Object target, long value) {
    field.on(target).setVolatile(target, value);
  }

  @Override
  public void lazySet(Object target, long value) {
    field.on(target).setRelease(target, value);
  }

  @Override
  public boolean compareAndSet(Object target, long expected, long value) {
    return field.on(target).compareAndSet(target, expected, value);
  }

  /** Its contract allows spurious failure, and promises no ordering. */
  @Override
  public boolean weakCompareAndSet(Object target, long expected, long value) {
    return field.on(target).weakCompareAndSetPlain(target, expected, value);
  }

  @Override
  public long getAndSet(Object target, long value) {
    return (long) field.on(target).getAndSet(target, value);
  }

  @Override
  public long getAndAdd(Object target, long delta) {
    return (long) field.on(target).getAndAdd(target, delta);
  }

  @Override
  public long addAndGet(Object target, long delta) {
    return getAndAdd(target, delta) + delta;
  }

  @Override
  public long getAndIncrement(Object target) {
    return getAndAdd(target, 1);
  }

  @Override
  public long getAndDecrement(Object target) {
    return getAndAdd(target, -1);
  }

  @Override
  public long incrementAndGet(Object target) {
    return addAndGet(target, 1);
  }

  @Override
  public long decrementAndGet(Object target) {
    return addAndGet(target, -1);
  }
}
