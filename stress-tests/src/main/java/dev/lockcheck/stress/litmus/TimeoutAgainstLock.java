package dev.lockcheck.stress.litmus;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.stress.harness.WatchedHandle;
import java.util.concurrent.ThreadLocalRandom;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZZ_Result;

/**
 * One thread gives up at about the moment when the other releases. Whichever wins, the lock must
 * stay exclusive, and be free afterwards; if it is not, the arbiter never ends.
 */
@JCStressTest
@Outcome(id = "true, true, true", expect = ACCEPTABLE, desc = "the timed attempt succeeded")
@Outcome(id = "true, false, false", expect = ACCEPTABLE, desc = "it timed out")
@Outcome(
    id = {"false, .*", "true, true, false"},
    expect = FORBIDDEN,
    desc = "exclusion: a timed attempt lets a second thread in")
@State
public class TimeoutAgainstLock {
  private final LockUnderTest lock = new LockUnderTest();
  private final WatchedHandle locker = lock.exclusive(0);
  private final WatchedHandle trier = lock.exclusive(1, Operation.TIMED_LOCK);
  private final Room room = new Room();
  private final long patienceNanos = ThreadLocalRandom.current().nextLong(500);

  @Actor
  public void locker(ZZZ_Result r) {
    r.r1 = room.visitAlone(locker);
  }

  @Actor
  public void trier(ZZZ_Result r) {
    r.r2 = trier.tryLock(patienceNanos);
    if (r.r2) {
      r.r3 = room.visitAlone();
      trier.unlock();
    }
  }

  @Arbiter
  public void afterwards() {
    synchronized (LockUnderTest.ONE_ARBITER_AT_A_TIME) {
      locker.lock();
      locker.unlock();
    }
  }
}
