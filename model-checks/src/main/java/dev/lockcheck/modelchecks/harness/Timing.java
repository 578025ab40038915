package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;

/** Programs that hold a timed call to its word. */
final class Timing {
  /** Locks that count in milliseconds round their timeouts. */
  private static final long EARLY_NANOS = 2_000_000;

  /** What a lock that polls may add to a short timeout. */
  private static final long LATE_NANOS = 500_000_000;

  private static final int CALLS = 6;

  private final LockDriver driver;
  private final long timeout;

  @Ghost private long calledAt = -1;
  @Ghost private boolean isDue;
  @Ghost private boolean held;
  @Ghost private int callsLeft = 1;

  private Timing(int capacity, long timeout) {
    this.driver = new DriverUnderTest(capacity);
    this.timeout = timeout;
  }

  /**
   * For a frozen clock: while another comes and goes, a timed {@code tryLock} must not give up. The
   * other may have no time to wait, which is no business of the first.
   */
  static void amongOthers(int capacity, boolean reads, boolean otherReads, boolean otherTries) {
    Timing timing = new Timing(capacity, Client.TIMEOUT_NANOS);
    Probes.start(() -> timing.attempt(timing.handle(0, reads)));
    Probes.start(
        () -> {
          LockHandle handle = timing.handle(1, otherReads);
          if (!otherTries) {
            take(handle);
          } else {
            Model.note("calls tryLock(0 ms)");
            if (!handle.tryLock(0)) {
              return;
            }
          }
          Model.pause();
          release(handle);
        });
  }

  /**
   * For a steady clock: on a lock that is held, it must give up in time, and again in a second
   * call.
   *
   * @param flickers whether the holder lets go for a moment late in each call, for ever more steps
   */
  static void whileHeld(
      int capacity, boolean reads, boolean holderReads, long timeout, boolean flickers) {
    Timing timing = new Timing(capacity, timeout);
    timing.callsLeft = flickers ? CALLS : 2;
    Probes.start(() -> timing.hold(timing.handle(0, holderReads), flickers));
    Probes.start(
        () -> {
          LockHandle handle = timing.handle(1, reads);
          while (timing.callsLeft > 0) {
            Model.pause();
            if (timing.held) {
              timing.attempt(handle);
            }
          }
        });
  }

  /** For a steady clock: so must a timed {@code await} that nobody signals. */
  static void unsignalled(int capacity, long timeout) {
    Timing timing = new Timing(capacity, timeout);
    Probes.start(
        () -> {
          while (timing.callsLeft > 0) {
            timing.watch("await");
          }
        });
    Probes.start(() -> timing.await(timing.handle(1, false)));
  }

  private LockHandle handle(int number, boolean reads) {
    return reads ? driver.shared(number) : driver.exclusive(number);
  }

  private void hold(LockHandle handle, boolean flickers) throws InterruptedException {
    take(handle);
    held = true;
    for (int flickeredAt = 0; callsLeft > 0; watch("tryLock")) {
      if (flickers
          && flickeredAt != callsLeft
          && calledAt >= 0
          && Model.elapsed() - calledAt > timeout * 2 / 3) {
        flickeredAt = callsLeft;
        held = false;
        release(handle);
        for (int step = flickeredAt; step < CALLS; step++) {
          Model.pause();
        }
        take(handle);
        held = true;
      }
    }
  }

  private void attempt(LockHandle handle) throws InterruptedException {
    begin("tryLock");
    boolean acquired = handle.tryLock(timeout);
    end("tryLock", !acquired);
    if (acquired) {
      release(handle);
    }
  }

  /** It may return true at any time, as if woken for no reason. */
  @SuppressWarnings("WaitNotInLoop")
  private void await(LockHandle handle) throws InterruptedException {
    Condition condition = handle.newCondition();
    take(handle);
    begin("await");
    end("await", !condition.await(timeout / 1000, TimeUnit.MICROSECONDS));
    release(handle);
  }

  private void begin(String method) {
    Model.note("calls " + call(method));
    Model.startTimer();
    isDue = false;
    calledAt = Model.elapsed();
  }

  private void end(String method, boolean timedOut) {
    long taken = Model.elapsed() - calledAt;
    calledAt = -1;
    callsLeft--;
    if (timedOut && (taken < timeout - EARLY_NANOS || isLate(taken))) {
      Model.note(method + " returns false");
      Model.fail(
          "contract",
          "gets false from "
              + call(method)
              + (taken == 0 ? " though no time has passed" : " after " + millis(taken)));
    }
  }

  private void watch(String method) {
    if (calledAt >= 0 && !isDue && Model.elapsed() - calledAt >= timeout) {
      // Ticks are short again, so that the call gets to its next look at the clock in time.
      isDue = true;
      Model.startTimer();
    }
    if (calledAt >= 0 && isLate(Model.elapsed() - calledAt)) {
      Model.fail(
          "contract",
          "finds thread B still in "
              + call(method)
              + " after "
              + millis(Model.elapsed() - calledAt));
    }
    Model.pause();
  }

  private boolean isLate(long taken) {
    return taken > timeout + Math.max(timeout / 2, LATE_NANOS);
  }

  private String call(String method) {
    return method + "(" + millis(timeout) + ")";
  }

  private static String millis(long nanos) {
    return nanos < 1_000_000 ? nanos / 1000 + " us" : nanos / 1_000_000 + " ms";
  }

  private static void take(LockHandle handle) throws InterruptedException {
    Model.note("calls lock()");
    handle.lock();
  }

  private static void release(LockHandle handle) {
    Model.note("calls unlock()");
    handle.unlock();
  }
}
