package dev.lockcheck.explorer.floor;

import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.concurrent.locks.LockSupport}. */
final class LockSupportStandIn {
  private LockSupportStandIn() {}

  public static void park() {
    Floor.park(false);
  }

  public static void park(@Nullable Object blocker) {
    park();
  }

  public static void parkNanos(long nanos) {
    if (nanos > 0) {
      Floor.park(true);
    }
  }

  public static void parkNanos(@Nullable Object blocker, long nanos) {
    parkNanos(nanos);
  }

  public static void parkUntil(long deadline) {
    Floor.park(true);
  }

  public static void parkUntil(@Nullable Object blocker, long deadline) {
    Floor.park(true);
  }

  public static void unpark(@Nullable Thread thread) {
    if (thread != null) {
      Floor.unpark(thread);
    }
  }

  public static void setCurrentBlocker(@Nullable Object blocker) {}

  static long getThreadId(ThreadStandIn thread) {
    return thread.threadId();
  }
}
