package dev.lockcheck.modelchecks.jpf.guest;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/** Stands in for {@code MethodHandles.Lookup}. */
final class Finder {
  Finder in(Class<?> other) {
    return this;
  }

  Handle findVarHandle(Class<?> owner, String name, Class<?> type)
      throws ReflectiveOperationException {
    return unreflectVarHandle(find(owner, name, type, false));
  }

  Handle findStaticVarHandle(Class<?> owner, String name, Class<?> type)
      throws ReflectiveOperationException {
    return unreflectVarHandle(find(owner, name, type, true));
  }

  Handle unreflectVarHandle(Field field) throws ClassNotFoundException {
    if (Modifier.isStatic(field.getModifiers())) {
      Class.forName(field.getDeclaringClass().getName());
    }
    return new Handle(Probe.field(field.getDeclaringClass(), field.getName()));
  }

  static Field find(Class<?> owner, String name, Class<?> type, boolean isStatic)
      throws ReflectiveOperationException {
    for (Class<?> each = owner; each != null; each = each.getSuperclass()) {
      if (Probe.field(each, name) != 0) {
        Field field = each.getDeclaredField(name);
        if (Modifier.isStatic(field.getModifiers()) != isStatic) {
          throw new IllegalAccessException(name);
        }
        if (field.getType() == type) {
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }
}
