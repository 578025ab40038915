package dev.lockcheck.modelchecks.jpf.guest;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;

/** A thread of a scenario. The listener reads and writes its fields by name. */
public abstract class Worker extends Thread {
  public static final int OUTSIDE = 0;
  public static final int LOCKING = 1;
  public static final int UNLOCKING = 2;

  /** In a call that must return even though the lock is never released. */
  public static final int ATTEMPTING = 3;

  private int number;
  int phase;
  int race;
  boolean permit;

  Worker(int number) {
    super(String.valueOf((char) ('A' + number)));
    this.number = number;
  }

  abstract void play() throws InterruptedException;

  /** Makes this thread's handle, and forgets its number so that like threads look alike. */
  final LockHandle handle(LockDriver driver, boolean reads) {
    LockHandle handle = reads ? driver.shared(number) : driver.exclusive(number);
    number = 0;
    return handle;
  }

  @Override
  public final void run() {
    try {
      play();
    } catch (Throwable thrown) {
      Probe.threw(thrown);
    }
    Probe.finish();
  }

  final void enter(int next) {
    phase = next;
    Probe.newCall();
  }

  final void acquire(LockHandle handle) throws InterruptedException {
    enter(LOCKING);
    handle.lock();
    enter(OUTSIDE);
  }

  final void release(LockHandle handle) {
    enter(UNLOCKING);
    handle.unlock();
    enter(OUTSIDE);
    race = 0;
  }

  /** Passes through the critical section, then releases. */
  final void visit(LockHandle handle, boolean reads) {
    Room.enter(reads);
    Probe.step();
    Room.leave(reads);
    release(handle);
  }
}
