package dev.lockcheck.locks;

import static dev.lockcheck.locks.Actor.calling;
import static dev.lockcheck.locks.Actor.holding;
import static dev.lockcheck.locks.Actor.isFree;
import static dev.lockcheck.locks.Actor.running;
import static java.util.concurrent.TimeUnit.DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.locks.Condition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every mutex refuses re-entry, and allows it inside {@link Reentrant}. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.lockcheck.locks.Kind#mutexes")
@SuppressWarnings("LockNotBeforeTry") // Each test has a lock of its own.
class ReentryTest {
  private final ExclusiveLock bare;

  ReentryTest(Kind kind) {
    bare = (ExclusiveLock) kind.create();
  }

  @Test
  void aBareLockThrowsRatherThanWaitForItself() throws Exception {
    bare.lock();
    List<Actor.Step> waits =
        List.of(bare::lock, bare::lockInterruptibly, () -> bare.tryLock(1, DAYS));
    for (Actor.Step wait : waits) {
      assertThatThrownBy(wait::run)
          .isInstanceOf(IllegalMonitorStateException.class)
          .hasMessageContaining("already holds");
    }
    assertThat(bare.tryLock()).isFalse();
    assertThat(bare.isHeldByCurrentThread()).isTrue();
    bare.unlock();
    assertThat(isFree(bare)).isTrue();
  }

  @Test
  void aWrappedLockIsFreeAfterTheLastUnlock() throws Exception {
    Reentrant lock = new Reentrant(bare);
    lock.lock();
    lock.lock();
    lock.lockInterruptibly();
    assertThat(lock.tryLock() && lock.tryLock(0, DAYS)).isTrue();
    assertThatThrownBy(running(lock::unlock)::result)
        .isInstanceOf(IllegalMonitorStateException.class);
    for (int holds = 5; holds > 0; holds--) {
      assertThat(lock.getHoldCount()).isEqualTo(holds);
      assertThat(isFree(lock)).isFalse();
      lock.unlock();
    }
    assertThat(lock.getHoldCount()).isZero();
    assertThat(isFree(lock)).isTrue();
  }

  @Test
  @SuppressWarnings("WaitNotInLoop") // A single wait is the subject.
  void aConditionGivesUpEveryHoldAndRestoresThem() throws Exception {
    Reentrant lock = new Reentrant(bare);
    Condition condition = lock.newCondition();
    Actor<Long> waiter =
        calling(
                () -> {
                  lock.lock();
                  lock.lock();
                  condition.awaitUninterruptibly();
                  return lock.getHoldCount();
                })
            .parked();
    holding(
        lock,
        () -> {
          assertThat(lock.getHoldCount()).isEqualTo(1);
          condition.signal();
        });
    assertThat(waiter.result()).isEqualTo(2);
  }
}
