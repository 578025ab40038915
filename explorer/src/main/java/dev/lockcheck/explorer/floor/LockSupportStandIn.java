package dev.lockcheck.explorer.floor;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.concurrent.locks.LockSupport}. */
final class LockSupportStandIn {
  private LockSupportStandIn() {}

  public static void park() {
    Waits.park();
  }

  public static void park(@Nullable Object blocker) {
    park();
  }

  public static void parkNanos(long nanos) {
    Waits.parkNanos(nanos);
  }

  public static void parkNanos(@Nullable Object blocker, long nanos) {
    parkNanos(nanos);
  }

  public static void parkUntil(long deadline) {
    Waits.parkUntil(deadline);
  }

  public static void parkUntil(@Nullable Object blocker, long deadline) {
    Waits.parkUntil(deadline);
  }

  public static void unpark(@Nullable Thread thread) {
    if (thread != null) {
      Waits.unpark(thread);
    }
  }

  public static void setCurrentBlocker(@Nullable Object blocker) {}

  /** Its one caller, ReentrantReadWriteLock, only asks whether two ids are equal. */
  static long getThreadId(ThreadStandIn thread) {
    return Floor.threadNumber(thread) + 1L;
  }
}
