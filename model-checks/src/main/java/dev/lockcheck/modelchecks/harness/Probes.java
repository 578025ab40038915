package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;

/** Small programs that find out what a lock offers. Each reaches the outcome "yes" if it does. */
final class Probes {
  private final LockDriver driver;
  private final int capacity;
  @Ghost private boolean ready;

  interface Action {
    void run() throws InterruptedException;
  }

  private Probes(int capacity) {
    this.driver = new DriverUnderTest(capacity);
    this.capacity = capacity;
  }

  static void isFair(int capacity) {
    if (new DriverUnderTest(capacity).isFair()) {
      Model.outcome("yes");
    }
  }

  static void refuses(int capacity, String operation, boolean reads) {
    LockDriver driver = new DriverUnderTest(capacity);
    start(
        () -> {
          LockHandle handle = reads ? driver.shared(0) : driver.exclusive(0);
          try {
            switch (operation.charAt(0)) {
              case 'T' -> handle.tryLock();
              case 'W' -> handle.tryLock(1);
              case 'I' -> handle.lockInterruptibly();
              default -> handle.newCondition();
            }
          } catch (UnsupportedOperationException e) {
            Model.outcome("yes");
          }
        });
  }

  @SuppressWarnings("WaitNotInLoop") // Whether it returns does not matter.
  static void conditionRefuses(int capacity, String use) {
    LockDriver driver = new DriverUnderTest(capacity);
    start(
        () -> {
          LockHandle handle = driver.exclusive(0);
          Condition condition = handle.newCondition();
          handle.lock();
          try {
            switch (use.charAt(0)) {
              case 'C' -> condition.await();
              case 'D' -> {
                boolean unused = condition.await(Client.TIMEOUT_NANOS, TimeUnit.NANOSECONDS);
              }
              case 'S' -> condition.signal();
              default -> condition.signalAll();
            }
          } catch (UnsupportedOperationException e) {
            Model.outcome("yes");
          }
        });
  }

  /** The holder asks again; the outcome "freed" says that one release then lets another in. */
  static void letsHolderIn(int capacity) {
    Probes probes = new Probes(capacity);
    start(
        () -> {
          probes.driver.exclusive(0).lock();
          LockHandle again = probes.driver.exclusive(0);
          Model.note("asks again");
          again.lock();
          Model.note("is in again");
          Model.outcome("yes");
          again.unlock();
          start(
              () -> {
                probes.driver.exclusive(1).lock();
                Model.outcome("freed");
              });
          stay();
        });
  }

  static void acquiresInTime(int capacity) {
    LockDriver driver = new DriverUnderTest(capacity);
    start(
        () -> {
          if (driver.exclusive(0).tryLock(Client.TIMEOUT_NANOS)) {
            Model.outcome("yes");
          }
        });
  }

  static void instancesAreSeparate(int capacity) {
    Probes probes = new Probes(capacity);
    LockDriver second = new DriverUnderTest(probes.capacity);
    start(
        () -> {
          probes.driver.exclusive(0).lock();
          start(
              () -> {
                second.exclusive(1).lock();
                Model.outcome("yes");
              });
          stay();
        });
  }

  static void interruptsWaiters(int capacity, boolean reads) {
    Probes probes = new Probes(capacity);
    start(
        () -> {
          probes.driver.exclusive(0).lock();
          probes.ready = true;
          stay();
        });
    while (!probes.ready) {
      Model.pause();
    }
    Thread waiter =
        start(
            () -> {
              try {
                (reads ? probes.driver.shared(1) : probes.driver.exclusive(1)).lockInterruptibly();
              } catch (InterruptedException e) {
                Model.outcome("yes");
              }
            });
    Model.awaitStalled(waiter);
    waiter.interrupt();
  }

  /** A thread that ended with the lock held would be misusing it. */
  private static void stay() {
    while (true) {
      Model.pause();
    }
  }

  static Thread start(Action action) {
    Thread thread =
        new Thread(
            () -> {
              try {
                action.run();
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
            });
    thread.start();
    return thread;
  }
}
