package dev.lockcheck.modelchecks.jpf.guest;

import org.jspecify.annotations.Nullable;

/** Calls from the scenario to the search. The listener carries them out; none has a body. */
final class Probe {
  private Probe() {}

  /** Lets any thread run next. */
  static native void step();

  /** Ends this thread's part, without the locking that a real exit would add to the search. */
  static native void finish();

  /** Explores every number from 0 to {@code count - 1}. */
  static native int choose(int count);

  /** Explores both answers. Progress may not depend on {@code true}. */
  static native boolean spuriously();

  /** Progress may not depend on the step that is under way. */
  static native void markSpurious();

  /**
   * Whether progress may depend on this timeout. If its length is unknown the answer is yes, and
   * the step that is under way has to bear that out on real values.
   */
  static native boolean endsSoon(long millis, long nanos);

  /** Says that this thread begins or ends a call on the lock. */
  static native void newCall();

  /** Adds a line to a trace; the name of {@code subject} replaces "{}". */
  static native void note(String action, @Nullable Object subject);

  static native void violated(String property, String summary);

  static native void threw(Throwable thrown);

  static native void unmodelled(String what);

  static native long clock();

  /** An unknown number from {@code lowest} to {@code highest}; throws if there is surely none. */
  static native long random(long lowest, long highest);

  /** A negative number that stands for the field, or 0 if there is no such field. */
  static native long field(Class<?> owner, String name);

  /** A scheduling point, then a load from an array's element or from a {@link #field}. */
  static native long loadPrimitive(@Nullable Object holder, long slot, int types);

  static native @Nullable Object loadReference(@Nullable Object holder, long slot, int types);

  /** Completes the access that a load began, and stores {@code value} if its effect says so. */
  static native void commitPrimitive(@Nullable Object holder, long slot, long value, int effect);

  static native void commitReference(
      @Nullable Object holder, long slot, @Nullable Object value, int effect);

  /** Records the lock's memory after an uncontended acquisition. */
  static native void snapshot(int index);

  /**
   * Moves the counters seen in the snapshots close to overflow, or ends the search if there are
   * none.
   *
   * @return how many more acquisitions bring them to the brink
   */
  static native int skipToOverflow();
}
