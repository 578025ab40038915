package dev.lockcheck.explorer.floor;

import java.lang.invoke.VarHandle;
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

  static native boolean isAlive(Object thread);

  static native boolean holdsLock(Object monitor);

  /** The running thread's value for {@code key}, or the key itself if it has none. */
  static native @Nullable Object threadLocal(Object key);

  /** Setting the key itself as the value removes the entry. */
  static native void setThreadLocal(Object key, @Nullable Object value);

  /** If it is {@code fair}, progress may count on each number to come in the end. */
  static native long random(long low, long high, boolean fair);

  static native int randomInt(int low, int high, boolean fair);

  /** Some number from 0 up to 1. */
  static native double randomFraction(boolean fair);

  static native boolean isUnknown(long number);

  static native int choose(int options);

  /** A handle on a volatile field, which may be private. */
  static native VarHandle volatileField(Class<?> owner, String name, Class<?> type);

  static native String concat(String first, String second);

  static native String unknownText();

  static native void assume(String assumption);
}
