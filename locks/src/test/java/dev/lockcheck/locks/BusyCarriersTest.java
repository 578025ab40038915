package dev.lockcheck.locks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.Lock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Virtual threads are never preempted, so a waiter runs only if the lock makes its holder wait. */
@EnabledForJreRange(minVersion = 21, disabledReason = "virtual threads need JDK 21")
@SuppressWarnings({"ThreadPriorityCheck", "LockNotBeforeTry"}) // The order of events is the test.
class BusyCarriersTest {
  private static final long PATIENCE_MILLIS = 20_000;

  private final Lock lock = new HybridLock();
  private volatile boolean running;
  private volatile boolean asked;
  private volatile boolean over;

  @Test
  void aWaiterIsServedThoughTheHolderNeverBlocks() throws Exception {
    ThreadFactory threads = Actor.virtualThreads();
    Thread waiter = threads.newThread(this::askOnce);
    try {
      for (int core = 1; core < Runtime.getRuntime().availableProcessors(); core++) {
        running = false;
        threads.newThread(this::occupyACarrier).start();
        while (!running) {
          Thread.yield();
        }
      }
      threads.newThread(() -> keepLocking(waiter)).start();
      while (!asked) {
        Thread.yield();
      }
      waiter.join(PATIENCE_MILLIS);
      assertThat(waiter.isAlive()).isFalse();
    } finally {
      over = true;
    }
  }

  private void askOnce() {
    asked = true;
    lock.lock();
    lock.unlock();
  }

  private void occupyACarrier() {
    running = true;
    while (!over) {
      Thread.onSpinWait();
    }
  }

  private void keepLocking(Thread waiter) {
    lock.lock();
    waiter.start();
    while (!asked) {
      Thread.yield();
    }
    while (!over) {
      lock.unlock();
      lock.lock();
    }
    lock.unlock();
  }
}
