package examples;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE_INTERESTING;

import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Each thread raises its flag and looks at the other's. Release and acquire are not enough. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE_INTERESTING, desc = "Neither sees the other.")
@Outcome(expect = ACCEPTABLE)
@State
public class StoreBuffering {
  private final AtomicInteger x = new AtomicInteger();
  private final AtomicInteger y = new AtomicInteger();

  @Actor
  public void left(II_Result r) {
    x.setRelease(1);
    r.r1 = y.getAcquire();
  }

  @Actor
  public void right(II_Result r) {
    y.setRelease(1);
    r.r2 = x.getAcquire();
  }
}
