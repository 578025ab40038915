package dev.lockcheck.explorer.floor;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link InheritableThreadLocal}. */
class InheritableThreadLocalStandIn extends ThreadLocalStandIn {
  /** One of the values that a thread starts with. */
  static final class Inherited {
    private final Object key;
    private final @Nullable Object value;
    private final @Nullable Inherited next;

    private Inherited(Object key, @Nullable Object value, @Nullable Inherited next) {
      this.key = key;
      this.value = value;
      this.next = next;
    }

    /** Gives the running thread this value and those after it. */
    void install() {
      for (Inherited each = this; each != null; each = each.next) {
        Floor.setThreadLocal(each.key, each.value);
      }
    }
  }

  protected @Nullable Object childValue(@Nullable Object parentValue) {
    return parentValue;
  }

  /** What a thread inherits that the running one makes now. */
  static @Nullable Inherited forChild() {
    Inherited values = null;
    for (int i = 0; Floor.threadLocalKey(i) != null; i++) {
      if (Floor.threadLocalKey(i) instanceof InheritableThreadLocalStandIn key) {
        values = new Inherited(key, key.childValue(Floor.threadLocal(key)), values);
      }
    }
    return values;
  }
}
