package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.driver.Drivers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeverInterruptedTest {
  /** Nothing but an interrupt wakes a thread that waits in {@code lockInterruptibly}. */
  public static final class NeverWakes {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
      while (held.getAndSet(true)) {}
    }

    public void lockInterruptibly() throws InterruptedException {
      while (!Thread.interrupted()) {
        if (!held.getAndSet(true)) {
          return;
        }
        LockSupport.park();
      }
      throw new InterruptedException();
    }

    public void unlock() {
      held.set(false);
    }
  }

  @Test
  void anInterruptibleWaitMustEndWithoutAnInterruptToo(@TempDir Path folder) {
    Settings settings =
        Settings.defaults(folder).withBounds(2, 1).withTimeLimit(Duration.ofMinutes(10));

    Evidence evidence =
        new ExplorerEngine().check(Drivers.of(NeverWakes.class, folder).get(0), settings);

    assertThat(evidence.findings())
        .extracting(Finding::property, Finding::scenario)
        .containsExactly(tuple(Property.PROGRESS, "never-interrupted"));
  }
}
