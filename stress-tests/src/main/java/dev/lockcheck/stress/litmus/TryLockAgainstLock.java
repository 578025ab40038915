package dev.lockcheck.stress.litmus;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.stress.harness.WatchedHandle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZZZ_Result;

/**
 * {@code tryLock} excludes as {@code lock} does, and leaves the lock free. The holder stays until
 * an attempt in progress has ended, so a {@code tryLock} that waits never ends.
 */
@JCStressTest
@Outcome(id = "true, true, true, true", expect = ACCEPTABLE, desc = "tryLock succeeded")
@Outcome(id = "true, false, false, true", expect = ACCEPTABLE, desc = "tryLock failed")
@Outcome(
    id = {"false, .*", "true, true, false, .*"},
    expect = FORBIDDEN,
    desc = "exclusion: tryLock lets a second thread in")
@Outcome(
    id = {"true, true, true, false", "true, false, false, false"},
    expect = FORBIDDEN,
    desc = "contract: tryLock refuses a lock that nobody holds")
@State
public class TryLockAgainstLock {
  private final LockUnderTest lock = new LockUnderTest();
  private final WatchedHandle locker = lock.exclusive(0);
  private final WatchedHandle trier = lock.exclusive(1, Operation.TRY_LOCK);
  private final Room room = new Room();
  private volatile boolean trying;

  @Actor
  public void locker(ZZZZ_Result r) {
    locker.lock();
    r.r1 = room.visitAlone();
    while (trying) {
      Thread.onSpinWait();
    }
    locker.unlock();
  }

  @Actor
  public void trier(ZZZZ_Result r) {
    trying = true;
    r.r2 = trier.tryLock();
    trying = false;
    if (r.r2) {
      r.r3 = room.visitAlone();
      trier.unlock();
    }
  }

  @Arbiter
  public void afterwards(ZZZZ_Result r) {
    synchronized (LockUnderTest.ONE_ARBITER_AT_A_TIME) {
      r.r4 = LockUnderTest.takesFreeLock(trier);
    }
  }
}
