package dev.lockcheck.locks;

import static dev.lockcheck.locks.Actor.calling;
import static dev.lockcheck.locks.Actor.eventually;
import static dev.lockcheck.locks.Actor.holding;
import static dev.lockcheck.locks.Actor.isFree;
import static dev.lockcheck.locks.Actor.running;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every lock promises through the {@link Lock} interface. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.lockcheck.locks.Kind#all")
@SuppressWarnings("LockNotBeforeTry") // Each test has a lock of its own.
class LockContractTest {
  private final Kind kind;
  private final Lock lock;

  LockContractTest(Kind kind) {
    this.kind = kind;
    lock = kind.create();
  }

  @Test
  void everyWayOfLockingExcludesUntilUnlock() throws Exception {
    List<Actor.Step> ways =
        List.of(
            lock::lock,
            lock::lockInterruptibly,
            () -> assertThat(lock.tryLock()).isTrue(),
            () -> assertThat(lock.tryLock(0, SECONDS)).isTrue(),
            () -> assertThat(lock.tryLock(Long.MIN_VALUE, DAYS)).isTrue(),
            () -> assertThat(lock.tryLock(Long.MAX_VALUE, DAYS)).isTrue());
    for (Actor.Step way : ways) {
      way.run();
      assertThat(isFree(lock)).isFalse();
      lock.unlock();
      assertThat(isFree(lock)).isTrue();
    }
  }

  @Test
  void onlyTheHolderMayUnlock() throws Exception {
    assertThatThrownBy(lock::unlock).isInstanceOf(IllegalMonitorStateException.class);
    lock.lock();
    assertThatThrownBy(running(lock::unlock)::result)
        .isInstanceOf(IllegalMonitorStateException.class);
    assertThat(isFree(lock)).isFalse();
    lock.unlock();
    assertThatThrownBy(lock::unlock).isInstanceOf(IllegalMonitorStateException.class);
    assertThat(isFree(lock)).isTrue();
  }

  @Test
  void aTimedWaitLastsItsTimeAndLeavesTheLockUsable() throws Exception {
    lock.lock();
    long start = System.nanoTime();
    assertThat(calling(() -> lock.tryLock(10, MILLISECONDS)).result()).isFalse();
    assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(MILLISECONDS.toNanos(10));
    lock.unlock();
    assertThat(isFree(lock)).isTrue();
  }

  @Test
  void aTimeoutOfZeroOrLessDoesNotWait() throws Exception {
    lock.lock();
    for (long time : new long[] {0, -1, Long.MIN_VALUE}) {
      assertThat(calling(() -> lock.tryLock(time, DAYS)).result()).isFalse();
    }
  }

  @Test
  void theLongestTimeoutWaitsForTheLock() throws Exception {
    lock.lock();
    Actor<Boolean> waiter = calling(() -> lock.tryLock(Long.MAX_VALUE, DAYS)).parked();
    lock.unlock();
    assertThat(waiter.result()).isTrue();
  }

  @Test
  void aPendingInterruptIsThrownAndClearedEvenIfTheLockIsFree() throws Exception {
    for (Actor.Step wait : interruptibleWaits()) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(wait::run).isInstanceOf(InterruptedException.class);
      assertThat(Thread.interrupted()).isFalse();
      assertThat(isFree(lock)).isTrue();
    }
  }

  @Test
  void anInterruptEndsAWaitWithoutStrandingTheNextWaiter() throws Exception {
    for (Actor.Step wait : interruptibleWaits()) {
      lock.lock();
      Actor<Boolean> quitter =
          calling(
                  () -> {
                    assertThatThrownBy(wait::run).isInstanceOf(InterruptedException.class);
                    return Thread.interrupted();
                  })
              .parked();
      Actor<Void> next = running(() -> holding(lock, () -> {})).parked();
      quitter.thread().interrupt();
      assertThat(quitter.result()).isFalse();
      lock.unlock();
      next.result();
      assertThat(isFree(lock)).isTrue();
    }
  }

  @Test
  void lockWaitsThroughAnInterruptAndKeepsIt() throws Exception {
    lock.lock();
    Actor<Boolean> waiter =
        calling(
                () -> {
                  lock.lock();
                  return Thread.interrupted();
                })
            .parked();
    waiter.thread().interrupt();
    eventually("the waiter parks again", () -> !waiter.thread().isInterrupted());
    waiter.parked();
    lock.unlock();
    assertThat(waiter.result()).isTrue();
  }

  @Test
  void aSpuriousWakeUpDoesNotLetAWaiterIn() throws Exception {
    lock.lock();
    Actor<Void> waiter = running(lock::lock).parked();
    LockSupport.unpark(waiter.thread());
    Thread.sleep(2);
    waiter.parked();
    lock.unlock();
    waiter.result();
    assertThat(isFree(lock)).isFalse();
  }

  @Test
  void manyLocksMayBeReleasedInAnyOrder() throws Exception {
    List<Lock> locks =
        new ArrayList<>(Stream.generate(kind::create).limit(2 * NodePool.CAPACITY).toList());
    locks.forEach(Lock::lock);
    Actor<Void> follower = running(() -> List.copyOf(locks).forEach(Lock::lock)).parked();
    Collections.shuffle(locks, new Random(1));
    locks.forEach(Lock::unlock);
    follower.result();
    assertThat(locks).noneMatch(Lock::tryLock);
  }

  @Test
  void aNullPolicyIsRefused() {
    assertThatThrownBy(() -> kind.factory().apply(null))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("policy");
  }

  private List<Actor.Step> interruptibleWaits() {
    return List.of(lock::lockInterruptibly, () -> lock.tryLock(1, DAYS));
  }
}
