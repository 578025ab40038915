package dev.lockcheck.locks;

import static dev.lockcheck.locks.Actor.calling;
import static dev.lockcheck.locks.Actor.eventually;
import static dev.lockcheck.locks.Actor.finish;
import static dev.lockcheck.locks.Actor.holding;
import static dev.lockcheck.locks.Actor.running;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A lock forgets its threads, a thread forgets its locks, and neither keeps allocating. */
class RetentionTest {
  @Test
  void nothingIsKeptForDeadThreadsOrDroppedLocks() throws Exception {
    List<Lock> kept = Kind.all().stream().map(Kind::create).toList();
    List<WeakReference<Object>> garbage = new ArrayList<>();
    for (Lock lock : kept) {
      contendFor(lock, garbage);
    }
    for (Kind kind : Kind.all()) {
      useAndDrop(kind.create(), garbage);
    }
    useAndDrop(new PhaseFairLock().readLock(), garbage);

    eventually(
        "the garbage is collected",
        () -> {
          System.gc();
          return garbage.stream().allMatch(each -> each.get() == null);
        });
    assertThat(kept).allMatch(Lock::tryLock);
  }

  @ParameterizedTest
  @MethodSource("dev.lockcheck.locks.Kind#all")
  @SuppressWarnings("WaitNotInLoop") // The wait is only there to time out.
  void aWarmThreadAllocatesNothing(Kind kind) throws Exception {
    Lock lock = kind.create();
    Condition condition = lock.newCondition();
    Actor.Step timeOut = () -> condition.awaitNanos(0);
    assertAllocatesNothing(() -> holding(lock, timeOut));
    running(lock::lock).result();
    assertAllocatesNothing(() -> lock.tryLock(0, DAYS));
  }

  private static void assertAllocatesNothing(Actor.Step step) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int turns = 200;
    // Linking and compiling allocate now and then, but not in every batch.
    long least = Long.MAX_VALUE;
    for (int batch = 0; batch < 20 && least >= turns; batch++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int turn = 0; turn < turns; turn++) {
        step.run();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isLessThan(turns);
  }

  private static void useAndDrop(Lock lock, List<WeakReference<Object>> garbage) throws Exception {
    holding(lock, () -> garbage.add(new WeakReference<>(lock)));
  }

  private static void contendFor(Lock lock, List<WeakReference<Object>> garbage) throws Exception {
    List<Actor<?>> actors = new ArrayList<>();
    holding(
        lock,
        () -> {
          actors.add(running(() -> holding(lock, () -> {})).parked());
          Actor<Boolean> quitter = calling(() -> lock.tryLock(1, MILLISECONDS));
          quitter.result();
          actors.add(quitter);
        });
    finish(actors);
    actors.forEach(actor -> garbage.add(new WeakReference<>(actor.thread())));
  }
}
