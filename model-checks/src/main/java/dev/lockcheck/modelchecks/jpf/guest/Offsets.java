package dev.lockcheck.modelchecks.jpf.guest;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for both {@code Unsafe} classes. Lowering turns their access methods into {@link
 * Memory} calls, in which an element's offset is its index.
 */
final class Offsets {
  /** Found by reflection, under this name. */
  static final Offsets theUnsafe = new Offsets();

  private Offsets() {}

  static Offsets getUnsafe() {
    return theUnsafe;
  }

  long objectFieldOffset(Field field) {
    return objectFieldOffset(field.getDeclaringClass(), field.getName());
  }

  long objectFieldOffset(Class<?> owner, String name) {
    return Probe.field(owner, name);
  }

  int arrayBaseOffset(Class<?> arrayType) {
    return 0;
  }

  int arrayIndexScale(Class<?> arrayType) {
    return 1;
  }

  void park(boolean absolute, long time) {
    if (absolute) {
      Parking.parkUntil(time);
    } else if (time == 0) {
      Parking.park();
    } else {
      Parking.parkNanos(time);
    }
  }

  void unpark(@Nullable Object thread) {
    Parking.unpark((Thread) thread);
  }

  void loadFence() {}

  void storeFence() {}

  void storeStoreFence() {}

  void fullFence() {}
}
