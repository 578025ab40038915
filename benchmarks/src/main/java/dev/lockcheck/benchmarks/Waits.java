package dev.lockcheck.benchmarks;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Control;

/**
 * One thread's sampled waits. Reading the clock costs more than a fast lock does, so only every
 * n-th turn is timed. All threads use the same n, which makes the sample count their share too.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Waits {
  static final List<Waits> OF_ALL_THREADS = new CopyOnWriteArrayList<>();

  private static final long LONGEST_NANOS = TimeUnit.MINUTES.toNanos(1);

  /** {@link WaitProfiler} sets this between iterations, to suit the lock's speed. */
  static volatile int turnsPerSample = 63;

  final Histogram nanos = new Histogram(LONGEST_NANOS, 2);
  long turns;

  /** When this iteration's first and last samples were recorded. */
  long firstAt;

  long lastAt;

  private Control control;
  private long nextSample;
  private long clock;

  @Setup
  public void register() {
    OF_ALL_THREADS.add(this);
  }

  @Setup(Level.Iteration)
  public void follow(Control control) {
    this.control = control;
  }

  /** Tells whether this turn is timed, and if so starts the clock. */
  boolean beginTurn() {
    if (turns++ != nextSample) {
      return false;
    }
    nextSample += turnsPerSample;
    clock = System.nanoTime();
    return true;
  }

  void stopClock() {
    clock = System.nanoTime() - clock;
  }

  void record() {
    // JMH also runs turns while it waits for all threads to start and to stop.
    if (control.startMeasurement && !control.stopMeasurement) {
      lastAt = System.nanoTime();
      if (nanos.getTotalCount() == 0) {
        firstAt = lastAt;
      }
      nanos.recordValue(Math.min(clock, LONGEST_NANOS));
    }
  }
}
