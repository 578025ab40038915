package dev.lockcheck.stress.litmus;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.lockcheck.stress.harness.WatchedHandle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/**
 * Each thread comes straight back, so it joins the queue just as the other leaves. An MCS release
 * that misses a successor between its swap and its link strands it, and the test never ends.
 */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "every acquisition ended, alone")
@Outcome(id = ".*false.*", expect = FORBIDDEN, desc = "exclusion: two threads are inside at once")
@State
public class ReleaseWhileEnqueue {
  public static final int ROUNDS = 4;

  private final LockUnderTest lock = new LockUnderTest();
  private final WatchedHandle first = lock.exclusive(0);
  private final WatchedHandle second = lock.exclusive(1);
  private final Room room = new Room();

  @Actor
  public void first(ZZ_Result r) {
    r.r1 = alwaysAlone(first);
  }

  @Actor
  public void second(ZZ_Result r) {
    r.r2 = alwaysAlone(second);
  }

  private boolean alwaysAlone(WatchedHandle handle) {
    boolean alone = true;
    for (int round = 0; round < ROUNDS; round++) {
      alone &= room.visitAlone(handle);
    }
    return alone;
  }
}
