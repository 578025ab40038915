package dev.lockcheck.locks;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Soaks every lock: briefly, unless {@code -Dsoak.seconds} says otherwise. */
class SoakTest {
  private static final Duration BRIEFLY = Duration.ofMillis(60);
  private static final Duration LENGTH =
      Duration.ofMillis(
          (long) (1_000 * Double.parseDouble(System.getProperty("soak.seconds", "0.3"))));

  @ParameterizedTest
  @MethodSource("dev.lockcheck.locks.Kind#all")
  @Timeout(value = 1, unit = TimeUnit.DAYS) // The soak gives up on a stranded thread by itself.
  void atSixtyFourThreads(Kind kind) throws Exception {
    System.out.println(kind + ": " + soak(kind.create()).run(Actor.PLATFORM, 64, LENGTH));
  }

  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void atSixtyFourThreadsWithReaders() throws Exception {
    System.out.println(
        "PhaseFairLock: " + soak(new PhaseFairLock()).run(Actor.PLATFORM, 64, LENGTH));
  }

  @ParameterizedTest
  @MethodSource("dev.lockcheck.locks.Kind#allWithEveryPolicy")
  void underEveryPolicy(Kind kind, WaitPolicy policy) throws Exception {
    soak(kind.factory().apply(policy)).run(Actor.PLATFORM, 3, BRIEFLY);
  }

  @ParameterizedTest
  @MethodSource("dev.lockcheck.locks.Kind#all")
  @EnabledForJreRange(minVersion = 21, disabledReason = "virtual threads need JDK 21")
  void onFarMoreVirtualThreadsThanCarriers(Kind kind) throws Exception {
    soak(kind.create()).run(Actor.virtualThreads(), 500, BRIEFLY);
  }

  @Test
  @EnabledForJreRange(minVersion = 21, disabledReason = "virtual threads need JDK 21")
  void onVirtualThreadsWithReaders() throws Exception {
    soak(new PhaseFairLock()).run(Actor.virtualThreads(), 500, BRIEFLY);
  }

  @Test
  void failsALockThatLetsReadersInWithAWriter() {
    Soak unrelated = new Soak(new HybridLock(), new HybridLock());
    assertThatThrownBy(() -> unrelated.run(Actor.PLATFORM, 8, Duration.ofMillis(500)))
        .hasMessageContaining("a reader's view");
  }

  @Test
  void failsALockThatSwallowsInterrupts() {
    Lock deaf =
        new ReentrantLock() {
          @Override
          public void unlock() {
            Thread.interrupted();
            super.unlock();
          }

          @Override
          public void lockInterruptibly() {
            lock();
          }

          @Override
          public boolean tryLock(long time, TimeUnit unit) {
            return tryLock();
          }
        };
    assertThatThrownBy(() -> soak(deaf).run(Actor.PLATFORM, 8, Duration.ofMillis(300)))
        .hasMessageContaining("[interrupts]");
  }

  private static Soak soak(Lock mutex) {
    return new Soak(mutex, mutex);
  }

  private static Soak soak(PhaseFairLock lock) {
    return new Soak(lock.writeLock(), lock.readLock());
  }
}
