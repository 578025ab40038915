package dev.lockcheck.modelchecks.harness;

import static java.util.Objects.requireNonNull;

import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.explorer.Model;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;

/** One thread's operations. A small letter does on the read side what its capital does. */
final class Client {
  static final long TIMEOUT_NANOS = 1_000_000_000;

  private final Script script;
  private final LockHandle exclusive;
  private final @Nullable LockHandle shared;

  /** A second hold on the same lock, or a hold on the second lock. */
  private final @Nullable LockHandle inner;

  private final @Nullable LockHandle innermost;

  Client(Script script, String role, int number) {
    this.script = script;
    this.exclusive = script.driver.exclusive(number);
    this.shared =
        Script.uses(role, "ltwih") || Script.uses(script.ending, "lt")
            ? script.driver.shared(number)
            : null;
    if (script.secondDriver != null) {
      this.inner = script.secondDriver.exclusive(number);
    } else {
      this.inner = Script.uses(role, "RQEA") ? script.driver.exclusive(number) : null;
    }
    this.innermost = Script.uses(role, "E") ? script.driver.exclusive(number) : null;
  }

  void perform(char letter) {
    boolean reads = letter >= 'a';
    try {
      perform(capital(letter), reads ? requireNonNull(shared) : exclusive, reads);
    } catch (InterruptedException e) {
      noteInterrupt();
    } catch (RuntimeException | Error e) {
      if (!reportsInterrupt(e)) {
        throw e;
      }
      noteInterrupt();
    }
  }

  /** Some locks report an interrupt with an unchecked exception, which does not lose it. */
  private boolean reportsInterrupt(Throwable thrown) {
    if (script.interrupted == null) {
      return false;
    }
    String message = thrown.getMessage();
    return thrown.getCause() instanceof InterruptedException
        || thrown.getClass().getName().contains("Interrupt")
        || (message != null && message.contains("nterrupt"));
  }

  private void perform(char letter, LockHandle handle, boolean reads) throws InterruptedException {
    switch (letter) {
      case 'L', 'T', 'W', 'I' -> {
        if (acquire(letter, handle)) {
          script.section.visit(reads);
          release(handle);
        }
      }
      case 'H' -> hold(handle, reads);
      case 'R', 'Q', 'E' -> reenter(letter == 'Q' ? 'T' : 'L', requireNonNull(inner));
      case 'A' -> {
        acquire('L', requireNonNull(inner));
        useCondition('C', requireNonNull(script.condition));
        release(inner);
      }
      case 'N' -> holdBoth(requireNonNull(inner), requireNonNull(script.secondSection));
      case 'M' -> {
        acquire('L', requireNonNull(inner));
        requireNonNull(script.secondSection).visit(false);
        release(inner);
      }
      case 'C', 'D', 'S', 'B' -> useCondition(letter, requireNonNull(script.condition));
      case '^' -> {
        Model.note("interrupts itself");
        script.interrupted = Thread.currentThread();
        Thread.currentThread().interrupt();
      }
      case '>' -> {
        while (!script.held) {
          Model.pause();
        }
      }
      default -> {}
    }
  }

  private static boolean acquire(char how, LockHandle handle) throws InterruptedException {
    boolean acquired = true;
    switch (how) {
      case 'T' -> {
        Model.note("calls tryLock()");
        acquired = handle.tryLock();
      }
      case 'W' -> {
        Model.note("calls tryLock(1 s)");
        acquired = handle.tryLock(TIMEOUT_NANOS);
      }
      case 'I' -> {
        Model.note("calls lockInterruptibly()");
        handle.lockInterruptibly();
      }
      default -> {
        Model.note("calls lock()");
        handle.lock();
      }
    }
    if (!acquired) {
      Model.note("tryLock returns false");
    }
    return acquired;
  }

  private static void release(LockHandle handle) {
    Model.note("calls unlock()");
    handle.unlock();
    Model.note("unlock() returns");
  }

  /** Keeps the lock until every thread that must not wait for it has finished. */
  private void hold(LockHandle handle, boolean reads) throws InterruptedException {
    acquire('L', handle);
    script.section.enter(reads);
    script.held = true;
    do {
      Model.pause();
    } while (script.impatient > 0);
    script.section.leave(reads);
    release(handle);
  }

  private void reenter(char how, LockHandle again) throws InterruptedException {
    acquire('L', exclusive);
    script.section.enter(false);
    if (acquire(how, again)) {
      if (innermost != null) {
        acquire('L', innermost);
        release(innermost);
      }
      release(again);
    }
    Model.pause();
    script.section.leave(false);
    release(exclusive);
  }

  /** Takes two locks, and releases them in either order. */
  private void holdBoth(LockHandle second, Section secondSection) throws InterruptedException {
    acquire('L', exclusive);
    script.section.enter(false);
    acquire('L', second);
    secondSection.enter(false);
    boolean firstFirst = Model.choose(2) == 1;
    for (int i = 0; i < 2; i++) {
      Model.pause();
      boolean first = firstFirst == (i == 0);
      (first ? script.section : secondSection).leave(false);
      release(first ? exclusive : second);
    }
  }

  /** C awaits a signal and passes it on, D waits once with a timeout, S signals, B signals all. */
  private void useCondition(char letter, Condition condition) throws InterruptedException {
    acquire('L', exclusive);
    script.section.enter(false);
    try {
      if (letter == 'D') {
        await(condition, true);
      } else {
        while (letter == 'C' && !script.signalled) {
          await(condition, false);
        }
        signal(letter, condition);
      }
    } catch (InterruptedException e) {
      noteInterrupt();
    }
    Model.pause();
    script.section.leave(false);
    release(exclusive);
  }

  private void signal(char letter, Condition condition) {
    script.signalled = true;
    if (letter == 'B') {
      Model.note("calls signalAll()");
      condition.signalAll();
    } else if (letter == 'S' || script.interrupted != null) {
      Model.note("calls signal()");
      condition.signal();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private void await(Condition condition, boolean timed) throws InterruptedException {
    Model.pause();
    script.section.leave(false);
    try {
      if (!timed) {
        Model.note("calls await()");
        condition.await();
      } else {
        Model.note("calls await(1 s)");
        if (!condition.await(TIMEOUT_NANOS, TimeUnit.NANOSECONDS)) {
          Model.note("await times out");
        }
      }
    } catch (InterruptedException e) {
      script.section.enter(false);
      throw e;
    }
    script.section.enter(false);
  }

  @SuppressWarnings("ReferenceEquality")
  private void noteInterrupt() {
    if (script.interrupted != Thread.currentThread()) {
      Model.fail("exception", "is told of an interrupt that nobody sent");
    }
    script.interruptReported = true;
  }

  /** Runs once every other thread has ended. */
  void checkAfterwards() {
    Thread victim = script.interrupted;
    if (victim != null && !script.interruptReported && !victim.isInterrupted()) {
      Model.fail(
          "contract",
          "finds an interrupt lost: no InterruptedException was thrown, and the status is clear");
    }
    script.interrupted = null;
    Thread.interrupted();
    Model.note("is the last thread left, so the lock must be free");
    for (int i = 0; i < script.ending.length(); i++) {
      takeFreeLock(script.ending.charAt(i));
    }
  }

  private void takeFreeLock(char letter) {
    boolean reads = letter >= 'a';
    LockHandle handle = reads ? requireNonNull(shared) : exclusive;
    try {
      if (!acquire(capital(letter), handle)) {
        Model.fail(
            "contract", "cannot take the lock with tryLock, though every thread has left it");
      }
    } catch (InterruptedException e) {
      noteInterrupt();
    }
    script.section.enter(reads);
    script.section.leave(reads);
    release(handle);
  }

  private static char capital(char letter) {
    return letter >= 'a' ? (char) (letter - 'a' + 'A') : letter;
  }
}
