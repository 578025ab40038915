package dev.lockcheck.benchmarks;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One turn: take the shared lock, work, release it, and work again. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class LockBenchmark {
  static final int TURNS_PER_WRITE = 16;

  @Param("JDK")
  public Contender contender;

  /** In the units of {@link Blackhole#consumeCPU}. */
  @Param("0")
  public int workInside;

  @Param("0")
  public int workOutside;

  private Object monitor;
  private Lock exclusive;
  private Lock shared;

  @Setup
  public void createLock() {
    monitor = contender.factory.get();
    if (monitor instanceof ReadWriteLock both) {
      exclusive = both.writeLock();
      shared = both.readLock();
    } else if (monitor instanceof Lock lock) {
      exclusive = lock;
    }
    if (workInside + workOutside > 0) {
      Microsecond.compileWork();
    }
  }

  @Benchmark
  public void mutex(Waits waits) {
    takeTurn(exclusive, waits);
  }

  @Benchmark
  public void mostlyRead(Waits waits) {
    // The count of the turns between two samples is odd, so that reads and writes are both timed.
    if (waits.turns % TURNS_PER_WRITE == 0) {
      takeTurn(exclusive, waits);
    } else {
      takeTurn(shared, waits);
    }
  }

  @Benchmark
  @SuppressWarnings("SynchronizeOnNonFinalField") // It is set once, before the threads start.
  public void monitor(Waits waits) {
    boolean timed = waits.beginTurn();
    synchronized (monitor) {
      if (timed) {
        waits.stopClock();
      }
      work(workInside);
    }
    endTurn(waits, timed);
  }

  private void takeTurn(Lock lock, Waits waits) {
    boolean timed = waits.beginTurn();
    lock.lock();
    try {
      if (timed) {
        waits.stopClock();
      }
      work(workInside);
    } finally {
      lock.unlock();
    }
    endTurn(waits, timed);
  }

  private void endTurn(Waits waits, boolean timed) {
    if (timed) {
      waits.record();
    }
    work(workOutside);
  }

  private static void work(int tokens) {
    if (tokens > 0) {
      Blackhole.consumeCPU(tokens);
    }
  }
}
