package dev.lockcheck.modelchecks.jpf.guest;

/** Stands in for {@code VarHandle}. Lowering turns its access methods into {@link Memory} calls. */
final class Handle {
  /** What {@link Probe#field} gave; unused in a handle on array elements. */
  final long slot;

  Handle(long slot) {
    this.slot = slot;
  }

  Handle withInvokeExactBehavior() {
    return this;
  }

  static void fullFence() {}

  static void acquireFence() {}

  static void releaseFence() {}

  static void loadLoadFence() {}

  static void storeStoreFence() {}
}
