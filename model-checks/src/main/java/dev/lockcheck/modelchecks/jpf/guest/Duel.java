package dev.lockcheck.modelchecks.jpf.guest;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.contract.Operation;

/**
 * Thread A takes the lock while thread B makes one attempt that may fail. Whichever ends last takes
 * the lock again, which shows that a failed attempt left it usable.
 */
final class Duel {
  private static final long TIMEOUT_NANOS = 1_000_000_000;

  private final LockDriver driver;
  private final Operation attempt;
  private final boolean interrupts;

  /** Whether A keeps the lock until the attempt is over, so that the attempt has to give up. */
  private final boolean outlasts;

  private final Worker holder = new Holder();
  private final Worker challenger = new Challenger();
  private boolean attemptOver;
  private boolean interruptSent;
  private boolean oneHasEnded;

  Duel(LockDriver driver, Operation attempt, boolean interrupts) {
    this.driver = driver;
    this.attempt = attempt;
    this.interrupts = interrupts;
    outlasts = attempt != Operation.LOCK && Probe.choose(2) == 1;
  }

  void start() {
    holder.start();
    challenger.start();
  }

  private void end(Worker me, LockHandle handle) throws InterruptedException {
    if (!oneHasEnded) {
      oneHasEnded = true;
      return;
    }
    me.acquire(handle);
    me.visit(handle, false);
    if (attempt == Operation.TRY_LOCK) {
      me.enter(Worker.LOCKING);
      while (!handle.tryLock()) {
        Probe.note("tryLock() fails, though the lock is free", null);
        Probe.step();
      }
      me.visit(handle, false);
    }
  }

  private final class Holder extends Worker {
    Holder() {
      super(0);
    }

    @Override
    void play() throws InterruptedException {
      LockHandle handle = handle(driver, false);
      acquire(handle);
      Room.enter(false);
      if (interrupts) {
        Probe.step();
        Probe.note("interrupts {}", challenger);
        challenger.interrupt();
        interruptSent = true;
      }
      do {
        Probe.step();
      } while (outlasts && !attemptOver);
      Room.leave(false);
      release(handle);
      end(this, handle);
    }
  }

  private final class Challenger extends Worker {
    Challenger() {
      super(1);
    }

    @Override
    void play() throws InterruptedException {
      LockHandle handle = handle(driver, false);
      boolean acquired = false;
      boolean interruptReported = false;
      enter(outlasts ? ATTEMPTING : LOCKING);
      try {
        acquired = tryFor(handle);
      } catch (InterruptedException e) {
        if (!interruptSent) {
          throw e;
        }
        interruptReported = true;
      }
      enter(OUTSIDE);
      attemptOver = true;
      if (acquired) {
        visit(handle, false);
      } else {
        Probe.note("gives up its attempt", null);
      }
      if (interrupts) {
        while (!interruptSent) {
          Probe.step();
        }
        if (!Thread.interrupted() && !interruptReported) {
          Probe.violated("contract", "thread B's interrupt is neither thrown nor left set");
        }
      }
      end(this, handle);
    }

    private boolean tryFor(LockHandle handle) throws InterruptedException {
      if (attempt == Operation.TRY_LOCK) {
        Probe.note("calls tryLock()", null);
        return handle.tryLock();
      }
      if (attempt == Operation.TIMED_LOCK) {
        Probe.note("calls tryLock with a timeout of 1 s", null);
        return handle.tryLock(TIMEOUT_NANOS);
      }
      if (attempt == Operation.INTERRUPTIBLE_LOCK) {
        Probe.note("calls lockInterruptibly()", null);
        handle.lockInterruptibly();
      } else {
        handle.lock();
      }
      return true;
    }
  }
}
