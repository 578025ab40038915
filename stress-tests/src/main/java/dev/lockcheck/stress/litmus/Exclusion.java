package dev.lockcheck.stress.litmus;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.lockcheck.stress.harness.WatchedHandle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** Two threads arrive at a free lock together. In MCS, this is the race to swap the tail. */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "each thread was alone")
@Outcome(id = ".*false.*", expect = FORBIDDEN, desc = "exclusion: two threads are inside at once")
@State
public class Exclusion {
  private final LockUnderTest lock = new LockUnderTest();
  private final WatchedHandle first = lock.exclusive(0);
  private final WatchedHandle second = lock.exclusive(1);
  private final Room room = new Room();

  @Actor
  public void first(ZZ_Result r) {
    r.r1 = room.visitAlone(first);
  }

  @Actor
  public void second(ZZ_Result r) {
    r.r2 = room.visitAlone(second);
  }
}
