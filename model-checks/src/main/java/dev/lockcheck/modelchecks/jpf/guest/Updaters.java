package dev.lockcheck.modelchecks.jpf.guest;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** The field updaters, without the caller checks that JPF cannot run. */
final class Updaters {
  /** The updater has checked its field's type, so no access needs to. */
  private static final int CHECKED = 0;

  private Updaters() {}

  static AtomicIntegerFieldUpdater<Object> ofInt(Class<?> owner, String name) {
    long slot = slot(owner, name, int.class);
    return new AtomicIntegerFieldUpdater<>() {
      private int apply(Object holder, int expected, int value, int operation) {
        return (int) Memory.primitive(holder, slot, expected, value, operation, CHECKED);
      }

      @Override
      public boolean compareAndSet(Object holder, int expected, int value) {
        return apply(holder, expected, value, Memory.CAS) != 0;
      }

      @Override
      public boolean weakCompareAndSet(Object holder, int expected, int value) {
        return apply(holder, expected, value, Memory.WEAK_CAS) != 0;
      }

      @Override
      public void set(Object holder, int value) {
        apply(holder, 0, value, Memory.SET);
      }

      @Override
      public void lazySet(Object holder, int value) {
        set(holder, value);
      }

      @Override
      public int get(Object holder) {
        return apply(holder, 0, 0, Memory.GET);
      }
    };
  }

  static AtomicLongFieldUpdater<Object> ofLong(Class<?> owner, String name) {
    long slot = slot(owner, name, long.class);
    return new AtomicLongFieldUpdater<>() {
      @Override
      public long get(Object holder) {
        return Memory.primitive(holder, slot, 0, 0, Memory.GET, CHECKED);
      }

      @Override
      public void set(Object holder, long value) {
        Memory.primitive(holder, slot, 0, value, Memory.SET, CHECKED);
      }

      @Override
      public void lazySet(Object holder, long value) {
        set(holder, value);
      }

      @Override
      public boolean compareAndSet(Object holder, long expected, long value) {
        return Memory.primitive(holder, slot, expected, value, Memory.CAS, CHECKED) != 0;
      }

      @Override
      public boolean weakCompareAndSet(Object holder, long expected, long value) {
        return Memory.primitive(holder, slot, expected, value, Memory.WEAK_CAS, CHECKED) != 0;
      }
    };
  }

  static AtomicReferenceFieldUpdater<Object, Object> ofReference(
      Class<?> owner, Class<?> type, String name) {
    long slot = slot(owner, name, type);
    return new AtomicReferenceFieldUpdater<>() {
      @Override
      public boolean compareAndSet(Object holder, Object expected, Object value) {
        return Memory.compareAndSet(holder, slot, expected, value, Memory.CAS, CHECKED);
      }

      @Override
      public boolean weakCompareAndSet(Object holder, Object expected, Object value) {
        return Memory.compareAndSet(holder, slot, expected, value, Memory.WEAK_CAS, CHECKED);
      }

      @Override
      public @Nullable Object getAndSet(Object holder, Object value) {
        return Memory.reference(holder, slot, null, value, Memory.SWAP, CHECKED);
      }

      @Override
      public @Nullable Object get(Object holder) {
        return Memory.reference(holder, slot, null, null, Memory.GET, CHECKED);
      }

      @Override
      public void lazySet(Object holder, Object value) {
        set(holder, value);
      }

      @Override
      public void set(Object holder, Object value) {
        Memory.reference(holder, slot, null, value, Memory.SET, CHECKED);
      }
    };
  }

  private static long slot(Class<?> owner, String name, Class<?> type) {
    try {
      Field field = Finder.find(owner, name, type, false);
      if (field.getDeclaringClass() != owner || !Modifier.isVolatile(field.getModifiers())) {
        throw new IllegalArgumentException("an updater needs a volatile field of its own class");
      }
      return Probe.field(owner, name);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
