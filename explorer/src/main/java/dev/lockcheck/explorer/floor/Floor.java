package dev.lockcheck.explorer.floor;

import org.jspecify.annotations.Nullable;

/** The primitives that the stand-ins are built from. */
final class Floor {
  private Floor() {}

  static native void registerThread(Object thread);

  static native void startThread(Object thread, boolean daemon);

  static native void endThread();

  /** Whether a second thread has ever started. */
  static native boolean isConcurrent();

  static native int threadNumber(Object thread);

  static native long threadId(Object thread);

  static native String defaultName(Object thread);

  static native boolean isAlive(Object thread);

  static native boolean holdsLock(Object monitor);

  static native boolean hasThreadLocal(Object key);

  /** The running thread's value for a key that it has. */
  static native @Nullable Object threadLocal(Object key);

  static native void setThreadLocal(Object key, @Nullable Object value);

  static native void removeThreadLocal(Object key);

  /** Counts through the running thread's keys; null after the last. */
  static native @Nullable Object threadLocalKey(int index);

  /** If it is {@code fair}, progress may count on each number to come in the end. */
  static native long random(long low, long high, boolean fair);

  static native int randomInt(int low, int high, boolean fair);

  /** Some number from 0 up to 1. */
  static native double randomFraction(boolean fair);

  static native boolean isUnknown(long number);

  static native int choose(int options);

  static native String concat(String first, String second);

  /** An equal string that is an object of its own. */
  static native String copyOf(String text);

  static native String unknownText();

  static native void assume(String assumption);
}
