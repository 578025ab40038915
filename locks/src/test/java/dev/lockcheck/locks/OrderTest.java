package dev.lockcheck.locks;

import static dev.lockcheck.locks.Actor.calling;
import static dev.lockcheck.locks.Actor.finish;
import static dev.lockcheck.locks.Actor.isFree;
import static dev.lockcheck.locks.Actor.running;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.Lock;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets a lock next. */
@SuppressWarnings("LockNotBeforeTry") // Each test has a lock of its own.
class OrderTest {
  private final List<Integer> entries = new CopyOnWriteArrayList<>();
  private final List<Actor<Void>> waiters = new ArrayList<>();

  /** More waiters than Anderson has slots, and than the ticket locks have seats. */
  @ParameterizedTest
  @MethodSource("dev.lockcheck.locks.Kind#fair")
  void fairLocksServeInArrivalOrder(Kind kind) throws Exception {
    Lock lock = kind.create();
    lock.lock();
    for (int i = 0; i < 70; i++) {
      queueUp(lock, lock::lock);
    }
    lock.unlock();
    finish(waiters);
    assertThat(entries).isEqualTo(IntStream.range(0, 70).boxed().toList());
  }

  @Test
  void timeoutLockKeepsTheOrderOfThoseWhoStay() throws Exception {
    Lock lock = new TimeoutLock();
    lock.lock();
    for (int i = 0; i < 7; i++) {
      queueUp(lock, () -> assertThat(lock.tryLock(1, DAYS)).isTrue());
    }
    // The head, two neighbours, and the tail.
    for (int quitter : new int[] {0, 3, 2, 6}) {
      waiters.get(quitter).thread().interrupt();
      assertThatThrownBy(waiters.get(quitter)::result).isInstanceOf(InterruptedException.class);
    }
    queueUp(lock, lock::lockInterruptibly);
    lock.unlock();
    waiters.get(7).result();
    assertThat(entries).containsExactly(1, 4, 5, 7);
  }

  @Test
  void hybridLockStopsOvertakingAWaiterThatKeepsLosing() throws Exception {
    Lock lock = new HybridLock();
    lock.lock();
    queueUp(lock, lock::lock);
    // Free for nanoseconds in every 5 ms: without a reservation the waiter would almost never win.
    int overtakes = 0;
    while (entries.isEmpty() && overtakes++ < 1_000) {
      Thread.sleep(5);
      lock.unlock();
      lock.lock();
    }
    assertThat(entries).containsExactly(0);
  }

  @Test
  void hybridLockDropsTheReservationOfAWaiterThatLeaves() throws Exception {
    Lock lock = new HybridLock();
    lock.lock();
    assertThat(calling(() -> lock.tryLock(300, MILLISECONDS)).result()).isFalse();
    lock.unlock();
    assertThat(isFree(lock)).isTrue();
  }

  /** A release can reserve the lock just as the last waiter gives up. */
  @Test
  void hybridLockIsFreeDespiteAReservationForNobody() throws Exception {
    HybridLock lock = new HybridLock();
    lock.reserved = true;
    assertThat(isFree(lock)).isTrue();
    assertThat(lock.reserved).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, 0, 3, 1 << 17})
  void andersonLockRefusesSlotCountsThatCannotKeepOrder(int slots) {
    assertThatThrownBy(() -> new AndersonLock(WaitPolicy.PARK, slots))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("power of two");
  }

  private void queueUp(Lock lock, Actor.Step acquire) {
    int number = waiters.size();
    waiters.add(
        running(
                () -> {
                  acquire.run();
                  entries.add(number);
                  lock.unlock();
                })
            .parked());
  }
}
