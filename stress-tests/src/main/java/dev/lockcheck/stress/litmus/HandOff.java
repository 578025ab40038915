package dev.lockcheck.stress.litmus;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.lockcheck.stress.harness.WatchedHandle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Mode;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.Signal;
import org.openjdk.jcstress.annotations.State;

/**
 * A thread that has waited for a while must get the lock when it is released. The wait is long
 * enough for it to park, and for the JIT to compile its loop and hoist a plain load.
 */
@JCStressTest(Mode.Termination)
@Outcome(id = "TERMINATED", expect = ACCEPTABLE, desc = "the waiter got the lock")
@Outcome(id = "STALE", expect = FORBIDDEN, desc = "the waiter did not get the lock in 30 s")
@State
public class HandOff {
  private final LockUnderTest lock = new LockUnderTest();
  private final WatchedHandle holder = lock.exclusive(0);
  private final WatchedHandle waiter = lock.exclusive(1);

  /** jcstress creates the state and sends the signal on one thread. */
  public HandOff() {
    holder.lock();
  }

  @Actor
  public void waiter() {
    waiter.lock();
    waiter.unlock();
  }

  @Signal
  public void holder() {
    holder.unlock();
  }
}
