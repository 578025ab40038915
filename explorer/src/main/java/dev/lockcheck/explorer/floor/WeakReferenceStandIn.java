package dev.lockcheck.explorer.floor;

import java.lang.ref.ReferenceQueue;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.lang.ref.WeakReference}. */
class WeakReferenceStandIn {
  private @Nullable Object referent;

  WeakReferenceStandIn(@Nullable Object referent) {
    Floor.assume("the garbage collector clears no weak reference");
    this.referent = referent;
  }

  WeakReferenceStandIn(@Nullable Object referent, @Nullable ReferenceQueue<?> queue) {
    this(referent);
  }

  public @Nullable Object get() {
    return referent;
  }

  public void clear() {
    referent = null;
  }
}
