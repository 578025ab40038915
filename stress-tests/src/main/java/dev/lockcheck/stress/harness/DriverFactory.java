package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.LockDriver;
import java.lang.reflect.Constructor;
import java.util.Objects;

/** Creates instances of one lock. */
public record DriverFactory(Constructor<? extends LockDriver> constructor) {
  public static DriverFactory load(String driverClass, ClassLoader loader) {
    try {
      return new DriverFactory(
          Class.forName(driverClass, false, loader)
              .asSubclass(LockDriver.class)
              .getConstructor(int.class));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the lock's driver cannot be loaded: " + e, e);
    }
  }

  public LockDriver create(int threads) {
    try {
      return constructor.newInstance(threads);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "the lock cannot be created: " + Objects.requireNonNullElse(e.getCause(), e), e);
    }
  }
}
