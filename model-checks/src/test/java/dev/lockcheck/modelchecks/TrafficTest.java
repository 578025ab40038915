package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.explorer.multiprocessor.Costs;
import dev.lockcheck.explorer.multiprocessor.Measurement;
import dev.lockcheck.pitfalls.CheckThenSet;
import dev.lockcheck.pitfalls.McsLeavesEarly;
import dev.lockcheck.pitfalls.mended.Backoff;
import dev.lockcheck.pitfalls.mended.LooksBeforeSleeping;
import dev.lockcheck.pitfalls.mended.Mcs;
import dev.lockcheck.pitfalls.mended.TestAndSet;
import dev.lockcheck.pitfalls.mended.Ticket;
import dev.lockcheck.pitfalls.mended.Ttas;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrafficTest {
  @TempDir Path folder;

  /** A ticket lock in which every waiter parks until it is woken. */
  public static final class Sleepy {
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger serving = new AtomicInteger();
    private final Thread[] seats = new Thread[8];

    public void lock() {
      int ticket = next.getAndIncrement();
      seats[ticket % seats.length] = Thread.currentThread();
      while (serving.get() != ticket) {
        LockSupport.park();
      }
    }

    public void unlock() {
      LockSupport.unpark(seats[serving.incrementAndGet() % seats.length]);
    }
  }

  @Test
  void aQueueLockCostsTheSameOnAnyNumberOfCpusAndATicketLockAMissAWaiter() {
    // Swap the tail, link, read the link, lower the flag, see it lowered, and take the node back.
    assertThat(misses(Mcs.class, 4, 100)).isBetween(5.9, 6.1);
    assertThat(misses(Mcs.class, 16, 100)).isBetween(5.9, 6.1);
    assertThat(misses(Ticket.class, 16, 100) - misses(Ticket.class, 8, 100)).isBetween(7.5, 8.5);
  }

  @Test
  void spinningOnASwapMissesForAsLongAsTheLockIsHeldAndSpinningOnALoadDoesNot() {
    assertThat(misses(TestAndSet.class, 4, 2_000)).isGreaterThan(2_000.0 / Costs.MISS);
    assertThat(misses(Ttas.class, 4, 2_000)).isLessThan(12);
  }

  @Test
  void parkedThreadsSleepUntilTheyAreWokenOrTheirTimeIsUp() {
    Measurement woken = measure(Sleepy.class, 4, 100, 1);
    assertThat(woken.cpusServed()).isEqualTo(4);
    assertThat(woken.nanosPerOperation()).isGreaterThan(Costs.WAKE_UP);

    assertThat(misses(Backoff.class, 8, 100)).isPositive().isLessThan(2);
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    assertThat(measure(Ttas.class, 4, 100, 1))
        .isEqualTo(measure(Ttas.class, 4, 100, 1))
        .isNotEqualTo(measure(Ttas.class, 4, 100, 2));
  }

  @Test
  void aLockThatBreaksOrUsesAMonitorGetsNoFigure() {
    assertThat(measure(CheckThenSet.class, 4, 100, 1).problem()).contains("another is inside");
    assertThat(measure(McsLeavesEarly.class, 2, 0, 1).problem()).contains("waits for ever");
    assertThat(measure(LooksBeforeSleeping.class, 4, 100, 1).problem()).contains("monitor");
  }

  private double misses(Class<?> lock, int cpus, int holdNanos) {
    Measurement measurement = measure(lock, cpus, holdNanos, 1);
    assertThat(measurement.problem()).isEmpty();
    return measurement.missesPerOperation();
  }

  private Measurement measure(Class<?> lock, int cpus, int holdNanos, long seed) {
    try (Traffic traffic = new Traffic(Drivers.of(lock, folder).get(0))) {
      return traffic.on(cpus, new Traffic.Load(holdNanos, seed), Duration.ofMinutes(10));
    }
  }
}
