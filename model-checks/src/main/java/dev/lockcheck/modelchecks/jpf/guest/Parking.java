package dev.lockcheck.modelchecks.jpf.guest;

import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code LockSupport}. A parked thread can always be scheduled, as it may wake for no
 * reason, but progress may not depend on such a step.
 */
final class Parking {
  private Parking() {}

  static void park() {
    await(false, 0, 0);
  }

  static void park(@Nullable Object blocker) {
    await(false, 0, 0);
  }

  static void parkNanos(long nanos) {
    if (nanos > 0) {
      await(true, 0, nanos);
    }
  }

  static void parkNanos(@Nullable Object blocker, long nanos) {
    parkNanos(nanos);
  }

  static void parkUntil(long deadline) {
    await(true, deadline - Shims.currentTimeMillis(), 0);
  }

  static void parkUntil(@Nullable Object blocker, long deadline) {
    parkUntil(deadline);
  }

  static void setCurrentBlocker(@Nullable Object blocker) {}

  static void unpark(@Nullable Thread thread) {
    if (thread instanceof Worker worker) {
      Probe.step();
      Probe.note("unparks {}", worker);
      worker.permit = true;
    }
  }

  private static void await(boolean timed, long millis, long nanos) {
    if (!(Thread.currentThread() instanceof Worker me)) {
      Probe.unmodelled("parking while the lock is being set up");
      return;
    }
    Probe.step();
    if (me.permit) {
      me.permit = false;
      Probe.note("park returns: it was unparked", null);
    } else if (me.isInterrupted()) {
      Probe.note("park returns: it was interrupted", null);
    } else if (timed && Probe.endsSoon(millis, nanos)) {
      Probe.note("park times out", null);
    } else {
      Probe.markSpurious();
      Probe.note("park returns for no reason, as Java allows", null);
    }
  }
}
