package dev.lockcheck.locks;

import static dev.lockcheck.locks.Actor.calling;
import static dev.lockcheck.locks.Actor.finish;
import static dev.lockcheck.locks.Actor.holding;
import static dev.lockcheck.locks.Actor.isFree;
import static dev.lockcheck.locks.Actor.running;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The read side, and how it takes turns with the write side. */
@SuppressWarnings("LockNotBeforeTry") // Each test has a lock of its own.
class PhaseFairLockTest {
  private final PhaseFairLock lock = new PhaseFairLock();
  private final Lock read = lock.readLock();
  private final Lock write = lock.writeLock();

  @Test
  void readersShareAndWritersDoNot() throws Exception {
    holding(
        read, () -> assertThat(List.of(isFree(read), isFree(write))).containsExactly(true, false));
    holding(write, () -> assertThat(isFree(read)).isFalse());
    assertThat(isFree(write)).isTrue();
  }

  @Test
  void phasesAlternateAndEveryWaitingReaderJoinsTheNextOne() throws Exception {
    List<String> entries = new CopyOnWriteArrayList<>();
    CountDownLatch together = new CountDownLatch(2);
    Actor.Step reading =
        () -> {
          entries.add("read");
          together.countDown();
          together.await();
        };
    read.lock();
    List<Actor<Void>> waiters =
        List.of(
            running(() -> holding(write, () -> entries.add("write 1"))).parked(),
            running(() -> holding(read, reading)).parked(),
            running(() -> holding(write, () -> entries.add("write 2"))).parked(),
            running(() -> holding(read, reading)).parked());
    read.unlock();
    finish(waiters);
    assertThat(entries).containsExactly("write 1", "read", "read", "write 2");
  }

  @Test
  void aWriterThatLeavesLetsInTheReadersBehindIt() throws Exception {
    read.lock();
    Actor<Void> writer = running(write::lockInterruptibly).parked();
    Actor<Void> reader = running(() -> holding(read, () -> {})).parked();
    writer.thread().interrupt();
    reader.result();
    assertThatThrownBy(writer::result).isInstanceOf(InterruptedException.class);
    read.unlock();
    assertThat(isFree(write)).isTrue();
  }

  @Test
  void aReaderMayTimeOutOrBeInterrupted() throws Exception {
    write.lock();
    assertThat(calling(() -> read.tryLock(1, MILLISECONDS)).result()).isFalse();
    Actor<Void> reader = running(read::lockInterruptibly).parked();
    reader.thread().interrupt();
    assertThatThrownBy(reader::result).isInstanceOf(InterruptedException.class);
    write.unlock();
    assertThat(isFree(write)).isTrue();
  }

  @Test
  void aWriterWithNoTimeToWaitTurnsNoReaderAway() throws Exception {
    read.lock();
    Actor<Void> writer =
        running(
            () -> {
              for (int i = 0; i < 200_000; i++) {
                assertThat(write.tryLock(0, MILLISECONDS)).isFalse();
              }
            });
    running(
            () -> {
              while (writer.thread().isAlive()) {
                assertThat(read.tryLock()).isTrue();
                read.unlock();
              }
            })
        .result();
    writer.result();
  }

  @Test
  void aReaderMayReenterPastAWaitingWriter() throws Exception {
    read.lock();
    Actor<Void> writer = running(write::lock).parked();
    read.lock();
    read.unlock();
    assertThat(isFree(read)).isFalse();
    writer.parked();
    read.unlock();
    writer.result();
  }

  @Test
  void changingSidesThrowsRatherThanHangs() throws Exception {
    holding(read, () -> assertRefused(write));
    holding(write, () -> assertRefused(read));
    assertThat(isFree(write)).isTrue();
  }

  @Test
  void onlyAReaderMayUnlockTheReadSide() throws Exception {
    holding(
        read,
        () ->
            assertThatThrownBy(running(read::unlock)::result)
                .isInstanceOf(IllegalMonitorStateException.class));
    assertThatThrownBy(read::unlock).isInstanceOf(IllegalMonitorStateException.class);
    assertThatThrownBy(read::newCondition).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void manyReadLocksMayBeReleasedInAnyOrder() {
    List<PhaseFairLock> locks =
        new ArrayList<>(Stream.generate(PhaseFairLock::new).limit(20).toList());
    locks.forEach(each -> each.readLock().lock());
    Collections.shuffle(locks, new Random(1));
    locks.forEach(each -> each.readLock().unlock());
    assertThat(locks).allMatch(each -> each.writeLock().tryLock());
  }

  private static void assertRefused(Lock otherSide) {
    assertThat(otherSide.tryLock()).isFalse();
    assertThatThrownBy(otherSide::lock).isInstanceOf(IllegalMonitorStateException.class);
  }
}
