package dev.lockcheck.locks;

import static dev.lockcheck.locks.Actor.eventually;
import static dev.lockcheck.locks.Actor.finish;
import static dev.lockcheck.locks.Actor.isFree;
import static dev.lockcheck.locks.Actor.running;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Hammers a lock with every way of locking, random timeouts, condition waits and interrupts. It
 * fails on a lost update, a torn read, a lost interrupt or a thread that never finishes.
 */
final class Soak {
  private final Lock exclusive;
  private final Lock shared;
  private final Condition condition;
  private final LongAdder updates = new LongAdder();
  private final LongAdder refusals = new LongAdder();
  private final LongAdder interrupts = new LongAdder();
  private volatile boolean stopping;

  // Plain, so that only the lock keeps them right.
  private long first;
  private long second;

  /** For a mutex, both locks are the same. */
  Soak(Lock exclusive, Lock shared) {
    this.exclusive = exclusive;
    this.shared = shared;
    condition = exclusive.newCondition();
  }

  /** Returns a line that says how much happened. */
  String run(ThreadFactory threads, int threadCount, Duration duration) throws Exception {
    List<Worker> workers = IntStream.range(0, threadCount).mapToObj(Worker::new).toList();
    List<Actor<Void>> actors =
        workers.stream().map(worker -> running(threads, worker::work)).toList();
    SplittableRandom random = new SplittableRandom(0);
    // On a loaded machine the time can pass before any worker has had a turn.
    eventually("a first update", () -> updates.sum() > 0);
    long start = System.nanoTime();
    while (System.nanoTime() - start < duration.toNanos()) {
      int victim = random.nextInt(threadCount);
      workers.get(victim).interruptUnlessPending(actors.get(victim).thread());
      LockSupport.parkNanos(200_000);
    }
    stopping = true;
    finish(actors);
    assertThat(List.of(first, second)).as("updates").containsOnly(updates.sum());
    assertThat(workers).as("interrupts").allMatch(Worker::sawEveryInterrupt);
    assertThat(isFree(exclusive)).as("free at the end").isTrue();
    return "%d updates, %d refusals, %d interrupts"
        .formatted(first, refusals.sum(), interrupts.sum());
  }

  private final class Worker {
    private final SplittableRandom random;
    private final AtomicLong sent = new AtomicLong();
    private final AtomicLong seen = new AtomicLong();

    Worker(int seed) {
      random = new SplittableRandom(seed);
    }

    /** One at a time, since two pending interrupts would merge and look like a lost one. */
    void interruptUnlessPending(Thread thread) {
      if (sawEveryInterrupt()) {
        sent.incrementAndGet();
        thread.interrupt();
      }
    }

    boolean sawEveryInterrupt() {
      return sent.get() == seen.get();
    }

    void work() {
      do {
        try {
          takeTurn();
        } catch (InterruptedException e) {
          countInterrupt();
        }
      } while (!stopping);
      if (Thread.interrupted()) {
        countInterrupt();
      }
    }

    private void countInterrupt() {
      interrupts.increment();
      seen.incrementAndGet();
    }

    private void takeTurn() throws InterruptedException {
      boolean writing = random.nextBoolean();
      Lock lock = writing ? exclusive : shared;
      if (!acquire(lock)) {
        refusals.increment();
        return;
      }
      try {
        if (writing) {
          write();
        } else {
          assertThat(first).as("a reader's view").isEqualTo(second);
        }
      } finally {
        lock.unlock();
      }
    }

    @SuppressWarnings("LockNotBeforeTry") // The caller unlocks.
    private boolean acquire(Lock lock) throws InterruptedException {
      switch (random.nextInt(4)) {
        case 0 -> lock.lock();
        case 1 -> lock.lockInterruptibly();
        case 2 -> {
          return lock.tryLock();
        }
        default -> {
          return lock.tryLock(randomNanos(), NANOSECONDS);
        }
      }
      return true;
    }

    @SuppressWarnings("WaitNotInLoop") // Nothing is awaited but the signal or the timeout.
    private void write() throws InterruptedException {
      long before = first;
      first = before + 1;
      if (random.nextInt(64) == 0) {
        LockSupport.parkNanos(1);
      }
      second = before + 1;
      updates.increment();
      switch (random.nextInt(32)) {
        case 0 -> condition.awaitNanos(randomNanos());
        case 1 -> condition.signal();
        case 2 -> condition.signalAll();
        default -> {}
      }
    }

    /** Up to 2 ms, with each order of magnitude as likely as the next. */
    private long randomNanos() {
      return random.nextLong(1L << random.nextInt(8, 22));
    }
  }
}
