package dev.lockcheck.explorer.state;

import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/**
 * A memory model: which write a load sees. The heap holds each location's latest value, and an
 * implementation keeps whatever else it needs. The defaults are those of sequential consistency.
 */
public interface Memory {
  /** Every load sees the latest write. */
  Memory SEQUENTIAL = new Memory() {};

  /** Things beside fields through which an object synchronises. */
  int MONITOR = -1;

  int THREAD_END = -2;

  default Memory copy() {
    return this;
  }

  default long load(Step step, Access access) {
    return step.state.object(access.object()).slots[access.slot()];
  }

  /** A load that sees the latest write, as when that write is what woke the thread. */
  default long loadLatest(Step step, Access access) {
    return load(step, access);
  }

  default void store(Step step, Access access, long value) {
    step.setLatest(access, value);
  }

  /**
   * Reads, and writes what {@code change} makes of the value, unless that is {@link Values#NONE}.
   *
   * @param mayFail whether {@code change} can decline, which makes the update a load
   * @return the value read
   */
  default long update(Step step, Access access, boolean mayFail, LongUnaryOperator change) {
    long old = load(step, access);
    long value = change.applyAsLong(old);
    if (value != Values.NONE) {
      step.setLatest(access, value);
    }
    return old;
  }

  default boolean hasSeenLatest(Step step, Access access) {
    return true;
  }

  /** Passes on the references in this object's superseded writes. */
  default void olderReferences(long object, LongConsumer action) {}

  default void fence(Step step, Order order) {}

  /** Makes the thread happen-after each {@link #release} of this monitor or thread's end. */
  default void acquire(Step step, long object, int channel) {}

  default void release(Step step, long object, int channel) {}

  /** Makes the thread happen-after everything so far. */
  default void acquireAll(Step step) {}

  /** Gives a new thread its parent's view. */
  default void fork(int parent, int child) {}

  /** Makes what the object's final fields reach visible to all, as a constructor ends. */
  default void freeze(Step step, long object) {}

  /** Whether any plain load of the thread could now be promised another value than before. */
  default boolean changedPlainView(Step step, Memory before) {
    return false;
  }

  /** Drops the writes that no thread needs any more. */
  default void prune(State state, Precision precision) {}

  /** A summary of the thread's view that is the same in symmetric states, for sorting threads. */
  default long shapeOf(int thread) {
    return 0;
  }

  /** Adds this object's older values to a fingerprint. */
  default void describeObject(long object, Fingerprint into) {}

  /** Adds the rest, once every live object is described, and forgets the other objects. */
  default void describeViews(VmThread[] threads, Fingerprint into) {}
}
