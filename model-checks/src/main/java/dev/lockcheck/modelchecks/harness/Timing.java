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

  private final LockDriver driver;
  private final long timeout;

  @Ghost private long calledAt = -1;
  @Ghost private boolean held;
  @Ghost private boolean returned;

  private Timing(int capacity, long timeout) {
    this.driver = new DriverUnderTest(capacity);
    this.timeout = timeout;
  }

  /** For a frozen clock: while others come and go, a timed {@code tryLock} must not give up. */
  static void amongOthers(int capacity, boolean reads, boolean othersRead, int others) {
    Timing timing = new Timing(capacity, Client.TIMEOUT_NANOS);
    Probes.start(() -> timing.attempt(timing.handle(0, reads)));
    for (int i = 1; i <= others; i++) {
      int number = i;
      Probes.start(
          () -> {
            LockHandle handle = timing.handle(number, othersRead);
            take(handle);
            Model.pause();
            release(handle);
          });
    }
  }

  /** For a steady clock: on a lock that stays held, it must give up, and in time. */
  static void whileHeld(int capacity, boolean reads, boolean holderReads, long timeout) {
    Timing timing = new Timing(capacity, timeout);
    Probes.start(
        () -> {
          take(timing.handle(0, holderReads));
          timing.held = true;
          timing.watch("tryLock");
        });
    Probes.start(
        () -> {
          while (!timing.held) {
            Model.pause();
          }
          timing.attempt(timing.handle(1, reads));
        });
  }

  /** For a steady clock: so must a timed {@code await} that nobody signals. */
  static void unsignalled(int capacity, long timeout) {
    Timing timing = new Timing(capacity, timeout);
    Probes.start(() -> timing.watch("await"));
    Probes.start(() -> timing.await(timing.handle(1, false)));
  }

  private LockHandle handle(int number, boolean reads) {
    return reads ? driver.shared(number) : driver.exclusive(number);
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
    end("await", !condition.await(timeout, TimeUnit.NANOSECONDS));
    release(handle);
  }

  private void begin(String method) {
    Model.note("calls " + call(method));
    calledAt = Model.elapsed();
  }

  private void end(String method, boolean timedOut) {
    long taken = Model.elapsed() - calledAt;
    returned = true;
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
    while (!returned) {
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
  }

  private boolean isLate(long taken) {
    return taken > timeout + timeout / 2;
  }

  private String call(String method) {
    return method + "(" + millis(timeout) + ")";
  }

  private static String millis(long nanos) {
    return nanos / 1_000_000 + " ms";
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
