package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;

/**
 * Looks for overtaking. While A holds the lock, B arrives and begins to wait; only then do C and,
 * after its release, A itself ask for the lock. Neither may get it before B.
 */
final class Arrivals {
  private final LockDriver driver;

  /** Whether A and C are readers, which makes this a test of writer starvation. */
  private final boolean othersRead;

  @Ghost private boolean held;
  @Ghost private boolean mayRelease;

  /** The threads that have begun to wait and not yet entered, one bit each in order of arrival. */
  @Ghost private int waiting;

  private Arrivals(LockDriver driver, boolean othersRead) {
    this.driver = driver;
    this.othersRead = othersRead;
  }

  static void run(int capacity, boolean othersRead) {
    Arrivals arrivals = new Arrivals(new DriverUnderTest(capacity), othersRead);
    arrivals.start(0);
    while (!arrivals.held) {
      Model.pause();
    }
    Model.awaitStalled(arrivals.start(1));
    arrivals.waiting = 1;
    Model.note("thread B is now waiting for the lock");
    if (capacity > 2) {
      Thread third = arrivals.start(2);
      if (!othersRead && Model.choose(2) == 1) {
        Model.awaitStalled(third);
        arrivals.waiting |= 2;
        Model.note("thread C is now waiting too");
      }
    }
    arrivals.mayRelease = true;
  }

  private Thread start(int number) {
    Thread thread = new Thread(() -> arrive(number));
    thread.start();
    return thread;
  }

  private void arrive(int number) {
    LockHandle handle =
        othersRead && number != 1 ? driver.shared(number) : driver.exclusive(number);
    if (number == 0) {
      enter(handle);
      held = true;
      while (!mayRelease) {
        Model.pause();
      }
      leave(handle);
    }
    enter(handle);
    int own = number == 0 ? 4 : number;
    if ((waiting & (own - 1)) != 0) {
      Model.fail(
          "fairness",
          "enters ahead of thread "
              + ((waiting & 1) != 0 ? "B" : "C")
              + ", which was already waiting when it arrived");
    }
    waiting &= ~own;
    leave(handle);
  }

  private static void enter(LockHandle handle) {
    Model.note("calls lock()");
    try {
      handle.lock();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    Model.note("enters the critical section");
  }

  private static void leave(LockHandle handle) {
    Model.note("calls unlock()");
    handle.unlock();
  }
}
