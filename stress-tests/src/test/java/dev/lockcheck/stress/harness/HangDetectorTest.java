package dev.lockcheck.stress.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Property;
import dev.lockcheck.stress.harness.Pulse.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The detector counts looks, not seconds, so these tests can look as fast as they like. */
@Timeout(120)
class HangDetectorTest {
  private final HangDetector detector = new HangDetector();
  private final List<Thread> threads = new ArrayList<>();

  @BeforeEach
  void forget() {
    Pulse.forgetAll();
  }

  @AfterEach
  void endThreads() {
    threads.forEach(Thread::interrupt);
  }

  @Test
  void aSleeperThatNobodyCanWakeHasHung() {
    start(Phase.ACQUIRING, LockSupport::park, Thread.State.WAITING);

    assertThat(lookOften()).get().extracting(Sampled::broken).isEqualTo(Property.PROGRESS);
  }

  @Test
  void aWaiterHasNotHungWhileTheHolderHasNotHadItsChance() {
    start(Phase.ACQUIRING, LockSupport::park, Thread.State.WAITING);
    start(Phase.HOLDING, () -> LockSupport.parkNanos(Long.MAX_VALUE), Thread.State.TIMED_WAITING);

    assertThat(lookOften()).isEmpty();
  }

  @Test
  void aThreadOutsideTheLockIsNoHang() {
    start(Phase.OUTSIDE, LockSupport::park, Thread.State.WAITING);

    assertThat(lookOften()).isEmpty();
  }

  @Test
  void progressOfAnyThreadStartsTheCountAgain() {
    start(Phase.ACQUIRING, LockSupport::park, Thread.State.WAITING);

    for (int look = 0; look < 1000; look++) {
      if (look % 50 == 0) {
        start(Phase.OUTSIDE, LockSupport::park, Thread.State.WAITING);
      }
      assertThat(detector.look()).isEmpty();
    }
  }

  @Test
  void aThreadThatOnlyEverNapsHasHung() throws InterruptedException {
    start(Phase.RELEASING, () -> LockSupport.parkNanos(100_000), Thread.State.TIMED_WAITING);

    Optional<Sampled> hang;
    do {
      Thread.sleep(1);
      hang = detector.look();
    } while (hang.isEmpty());

    assertThat(hang.get().detail()).contains("while releasing");
  }

  private Optional<Sampled> lookOften() {
    return Stream.generate(detector::look).limit(1000).flatMap(Optional::stream).findFirst();
  }

  private void start(Phase phase, Runnable wait, Thread.State state) {
    Thread thread =
        new Thread(
            () -> {
              Pulse.mine().enter(phase);
              while (!Thread.currentThread().isInterrupted()) {
                wait.run();
              }
            });
    threads.add(thread);
    thread.start();
    while (thread.getState() != state) {
      LockSupport.parkNanos(100_000);
    }
  }
}
