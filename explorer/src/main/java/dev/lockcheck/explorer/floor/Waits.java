package dev.lockcheck.explorer.floor;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Every call that sleeps, or blocks with an optional timeout, with the JDK's checks of its
 * arguments. A timeout reaches the native call as an amount and the nanoseconds in its unit.
 */
final class Waits {
  /** The unit of a wait that has no timeout. */
  private static final long UNTIMED = 0;

  private static final long NANOS = 1;
  private static final long MILLIS = 1_000_000;

  private Waits() {}

  static void waitPatch(Object monitor) throws InterruptedException {
    await(monitor, 0, UNTIMED);
  }

  static void waitPatch(Object monitor, long millis) throws InterruptedException {
    checkMillis(millis);
    await(monitor, millis, millis == 0 ? UNTIMED : MILLIS);
  }

  static void waitPatch(Object monitor, long millis, int nanos) throws InterruptedException {
    checkMillis(millis);
    checkNanos(nanos);
    waitPatch(monitor, roundedUp(millis, nanos));
  }

  static void timedWaitPatch(TimeUnit unit, Object monitor, long timeout)
      throws InterruptedException {
    if (timeout > 0) {
      await(monitor, timeout, unit.toNanos(1));
    }
  }

  /** JLS 17.2.1: the thread leaves the wait set first, and only then competes for the monitor. */
  private static void await(Object monitor, long amount, long unit) throws InterruptedException {
    if (Floor.holdsLock(monitor)) {
      throwIfInterrupted();
    }
    int holds = enterWaitSet(monitor);
    leaveWaitSet(amount, unit);
    // Only a thread that took no notification may throw, so none is lost to an interrupt.
    if (!retakeMonitor(monitor, holds)) {
      throwIfInterrupted();
    }
  }

  static void sleep(long millis, int nanos) throws InterruptedException {
    checkMillis(millis);
    checkNanos(nanos);
    sleepFor(millis, MILLIS);
    elapse(nanos, NANOS);
  }

  static void sleep(Duration duration) throws InterruptedException {
    long nanos = TimeUnit.NANOSECONDS.convert(duration);
    if (nanos >= 0) {
      sleepFor(nanos, NANOS);
    }
  }

  static void sleepPatch(TimeUnit unit, long timeout) throws InterruptedException {
    if (timeout > 0) {
      sleepFor(timeout, unit.toNanos(1));
    }
  }

  private static void sleepFor(long amount, long unit) throws InterruptedException {
    throwIfInterrupted();
    if (!elapse(amount, unit)) {
      throwIfInterrupted();
    }
  }

  static void join(Object thread, long millis, int nanos) throws InterruptedException {
    checkMillis(millis);
    checkNanos(nanos);
    long rounded = roundedUp(millis, nanos);
    joinFor(thread, rounded, rounded == 0 ? UNTIMED : MILLIS);
  }

  static boolean join(ThreadStandIn thread, Duration duration) throws InterruptedException {
    long nanos = TimeUnit.NANOSECONDS.convert(duration);
    if (!thread.wasStarted()) {
      throw new IllegalThreadStateException("Thread not started");
    }
    if (nanos > 0) {
      joinFor(thread, nanos, NANOS);
    }
    return !thread.isAlive();
  }

  static void timedJoinPatch(TimeUnit unit, Thread thread, long timeout)
      throws InterruptedException {
    if (timeout > 0) {
      joinFor(thread, timeout, unit.toNanos(1));
    }
  }

  private static void joinFor(Object thread, long amount, long unit) throws InterruptedException {
    if (!awaitEnd(thread, amount, unit)) {
      throwIfInterrupted();
    }
  }

  static void park() {
    parkFor(0, UNTIMED);
  }

  static void parkNanos(long nanos) {
    if (nanos > 0) {
      parkFor(nanos, NANOS);
    }
  }

  /** Replaces the {@code park} of both {@code Unsafe}s, which takes a permit whatever the time. */
  static void parkPatch(Object unsafe, boolean absolute, long time) {
    if (absolute) {
      parkUntil(time);
    } else {
      parkFor(time, time == 0 ? UNTIMED : NANOS);
    }
  }

  private static void checkMillis(long millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
  }

  private static void checkNanos(int nanos) {
    if (nanos < 0 || nanos >= MILLIS) {
      throw new IllegalArgumentException("nanosecond timeout value out of range");
    }
  }

  private static long roundedUp(long millis, int nanos) {
    return nanos == 0 || millis == Long.MAX_VALUE ? millis : millis + 1;
  }

  private static void throwIfInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  /** Frees the monitor, and returns how many times it was held. */
  private static native int enterWaitSet(Object monitor);

  /** Returns after a notification, an interrupt or the timeout, or for no reason. */
  private static native void leaveWaitSet(long amount, long unit);

  /** Returns whether it was a notification that took the thread out of the wait set. */
  private static native boolean retakeMonitor(Object monitor, int holds);

  /** Waits for the thread's end; false after an interrupt or the timeout. */
  private static native boolean awaitEnd(Object thread, long amount, long unit);

  private static native void parkFor(long amount, long unit);

  /** Parks until {@code currentTimeMillis()} reaches the deadline. */
  static void parkUntil(long deadline) {
    long now = System.currentTimeMillis();
    parkFor(deadline > now ? deadline - now : 0, MILLIS);
  }

  static native void unpark(Object thread);

  /** Returns false if an interrupt cut it short. */
  private static native boolean elapse(long amount, long unit);
}
