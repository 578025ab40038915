package dev.lockcheck.stress.litmus;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.lockcheck.stress.harness.WatchedHandle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZZ_Result;

/** A reader and a writer exclude each other, and the reader sees all or none of the write. */
@JCStressTest
@Outcome(id = "true, true, true", expect = ACCEPTABLE, desc = "they took turns")
@Outcome(
    id = {"false, .*", "true, false, .*"},
    expect = FORBIDDEN,
    desc = "exclusion: a reader and a writer are inside at once")
@Outcome(
    id = "true, true, false",
    expect = FORBIDDEN,
    desc = "visibility: a reader sees half of a write")
@State
public class ReaderAgainstWriter {
  private final LockUnderTest lock = new LockUnderTest();
  private final WatchedHandle writer = lock.exclusive(0);
  private final WatchedHandle reader = lock.shared(1);
  private final Room room = new Room();
  private int x;
  private int y;

  @Actor
  public void writer(ZZZ_Result r) {
    writer.lock();
    r.r1 = room.visitAlone();
    x = 1;
    y = 1;
    writer.unlock();
  }

  @Actor
  public void reader(ZZZ_Result r) {
    reader.lock();
    r.r3 = x == y;
    r.r2 = room.visitAlone();
    reader.unlock();
  }
}
