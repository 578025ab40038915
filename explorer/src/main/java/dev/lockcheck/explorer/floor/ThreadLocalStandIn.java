package dev.lockcheck.explorer.floor;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link ThreadLocal}. */
class ThreadLocalStandIn {
  private final @Nullable Supplier<?> supplier;

  ThreadLocalStandIn() {
    supplier = null;
  }

  private ThreadLocalStandIn(Supplier<?> supplier) {
    this.supplier = supplier;
  }

  public static ThreadLocalStandIn withInitial(Supplier<?> supplier) {
    return new ThreadLocalStandIn(Objects.requireNonNull(supplier));
  }

  protected @Nullable Object initialValue() {
    return supplier == null ? null : supplier.get();
  }

  public @Nullable Object get() {
    if (Floor.hasThreadLocal(this)) {
      return Floor.threadLocal(this);
    }
    Object value = initialValue();
    Floor.setThreadLocal(this, value);
    return value;
  }

  public void set(@Nullable Object value) {
    Floor.setThreadLocal(this, value);
  }

  public void remove() {
    Floor.removeThreadLocal(this);
  }
}
