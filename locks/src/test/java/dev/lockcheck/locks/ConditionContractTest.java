package dev.lockcheck.locks;

import static dev.lockcheck.locks.Actor.eventually;
import static dev.lockcheck.locks.Actor.finish;
import static dev.lockcheck.locks.Actor.holding;
import static dev.lockcheck.locks.Actor.isFree;
import static dev.lockcheck.locks.Actor.running;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What the conditions of every lock promise. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.lockcheck.locks.Kind#all")
@SuppressWarnings({
  "LockNotBeforeTry",
  "WaitNotInLoop",
  "JavaUtilDate"
}) // Single waits are the subject.
class ConditionContractTest {
  private final Lock lock;
  private final Condition condition;

  ConditionContractTest(Kind kind) {
    lock = kind.create();
    condition = lock.newCondition();
  }

  @Test
  void everyMethodNeedsTheLock() {
    List<Actor.Step> methods = new ArrayList<>(interruptibleWaits());
    methods.addAll(
        List.of(condition::awaitUninterruptibly, condition::signal, condition::signalAll));
    for (Actor.Step method : methods) {
      assertThatThrownBy(method::run).isInstanceOf(IllegalMonitorStateException.class);
    }
  }

  @Test
  void signalWakesOnlyTheLongestWaiterAndSignalAllTheRest() throws Exception {
    List<Actor<Void>> waiters = new ArrayList<>();
    for (Actor.Step wait : interruptibleWaits()) {
      waiters.add(waiting(wait));
    }
    holding(lock, lock.newCondition()::signalAll);
    holding(lock, condition::signal);
    waiters.remove(0).result();
    waiters.forEach(Actor::parked);
    holding(lock, condition::signalAll);
    finish(waiters);
  }

  @Test
  void anEarlierSignalIsNotRememberedAndATimeoutReturnsHoldingTheLock() throws Exception {
    lock.lock();
    condition.signal();
    assertThat(condition.await(1, MILLISECONDS)).isFalse();
    assertThat(condition.awaitNanos(1_000)).isNotPositive();
    assertThat(condition.awaitNanos(Long.MIN_VALUE)).isNotPositive();
    assertThat(condition.awaitUntil(new Date(Long.MIN_VALUE))).isFalse();
    assertThat(isFree(lock)).isFalse();
    lock.unlock();
  }

  @Test
  void anInterruptIsThrownWithTheLockHeld() throws Exception {
    for (Actor.Step wait : interruptibleWaits()) {
      Actor<Void> waiter =
          waiting(
              () -> {
                assertThatThrownBy(wait::run).isInstanceOf(InterruptedException.class);
                assertThat(Thread.interrupted()).isFalse();
                assertThat(isFree(lock)).isFalse();
              });
      waiter.thread().interrupt();
      waiter.result();
    }
  }

  @Test
  void aSignalPassesOverAWaiterThatHasGivenUp() throws Exception {
    Actor<Void> quitter = waiting(condition::await);
    Actor<Void> next = waiting(condition::await);
    lock.lock();
    quitter.thread().interrupt();
    eventually(
        "the quitter waits for the lock",
        () -> {
          Object blocker = LockSupport.getBlocker(quitter.thread());
          return blocker != null && blocker != condition;
        });
    condition.signal();
    lock.unlock();
    next.result();
    assertThatThrownBy(quitter::result).isInstanceOf(InterruptedException.class);
  }

  @Test
  void anInterruptAfterTheSignalStaysPending() throws Exception {
    Actor<Void> waiter =
        waiting(
            () -> {
              condition.await();
              assertThat(Thread.interrupted()).isTrue();
            });
    lock.lock();
    condition.signal();
    waiter.thread().interrupt();
    lock.unlock();
    waiter.result();
  }

  @Test
  void anUninterruptibleWaitKeepsTheInterrupt() throws Exception {
    Actor<Void> waiter =
        waiting(
            () -> {
              condition.awaitUninterruptibly();
              assertThat(Thread.interrupted()).isTrue();
            });
    waiter.thread().interrupt();
    eventually("the waiter parks again", () -> !waiter.thread().isInterrupted());
    waiter.parked();
    holding(lock, condition::signal);
    waiter.result();
  }

  private Actor<Void> waiting(Actor.Step wait) {
    Actor<Void> waiter = running(() -> holding(lock, wait));
    eventually("the thread awaits", () -> LockSupport.getBlocker(waiter.thread()) == condition);
    return waiter;
  }

  private List<Actor.Step> interruptibleWaits() {
    return List.of(
        condition::await,
        () -> assertThat(condition.await(Long.MAX_VALUE, DAYS)).isTrue(),
        () -> assertThat(condition.awaitNanos(Long.MAX_VALUE)).isPositive(),
        () -> assertThat(condition.awaitUntil(new Date(Long.MAX_VALUE))).isTrue());
  }
}
