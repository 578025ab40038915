package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.multiprocessor.Measurement;
import dev.lockcheck.explorer.multiprocessor.Multiprocessor;
import java.time.Duration;

/** Simulates the cache traffic of one lock under full contention. */
public final class Traffic implements AutoCloseable {
  /** The bound on the random time between a release and the same thread's next attempt. */
  public static final int OUTSIDE_NANOS = 200;

  public static final int ACQUISITIONS = 512;
  public static final int WARM_UP_PER_CPU = 2;

  private final Multiprocessor machine;

  public Traffic(Subject lock) {
    machine = new Multiprocessor(lock.classpath(), LockSearch::isHarness, LockSearch.aliases(lock));
  }

  /**
   * How the lock is used.
   *
   * @param holdNanos the critical section touches no shared data, so every miss is the lock's own
   * @param seed the same one gives the same result
   */
  public record Load(int holdNanos, long seed) {}

  public Measurement on(int cpus, Load load, Duration timeLimit) {
    Query query =
        new Query(LockSearch.HARNESS + "Contenders", "run", cpus, load.holdNanos(), OUTSIDE_NANOS);
    return machine.measure(
        query.timeLimit(timeLimit), WARM_UP_PER_CPU * cpus, ACQUISITIONS, load.seed());
  }

  @Override
  public void close() {
    machine.close();
  }
}
