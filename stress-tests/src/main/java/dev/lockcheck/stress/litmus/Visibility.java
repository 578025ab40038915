package dev.lockcheck.stress.litmus;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.lockcheck.stress.harness.WatchedHandle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** What one holder writes to plain fields, the next must see in full. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "the reader went first")
@Outcome(id = "1, 1", expect = ACCEPTABLE, desc = "the writer went first")
@Outcome(
    id = {"0, 1", "1, 0"},
    expect = FORBIDDEN,
    desc = "visibility: a holder sees half of another's writes")
@State
public class Visibility {
  private final LockUnderTest lock = new LockUnderTest();
  private final WatchedHandle writer = lock.exclusive(0);
  private final WatchedHandle reader = lock.exclusive(1);
  private int x;
  private int y;

  @Actor
  public void writer() {
    writer.lock();
    x = 1;
    y = 1;
    writer.unlock();
  }

  @Actor
  public void reader(II_Result r) {
    reader.lock();
    r.r1 = y;
    r.r2 = x;
    reader.unlock();
  }
}
