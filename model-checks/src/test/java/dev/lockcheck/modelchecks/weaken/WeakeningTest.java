package dev.lockcheck.modelchecks.weaken;

import static dev.lockcheck.explorer.AccessMode.ACQUIRE;
import static dev.lockcheck.explorer.AccessMode.OPAQUE;
import static dev.lockcheck.explorer.AccessMode.PLAIN;
import static dev.lockcheck.explorer.AccessMode.RELEASE;
import static dev.lockcheck.explorer.AccessMode.VOLATILE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.pitfalls.CheckThenSet;
import dev.lockcheck.pitfalls.mended.Mcs;
import java.lang.invoke.VarHandle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeakeningTest {
  @TempDir Path folder;

  /** Only a successful tryLock needs the load in {@code look} to acquire. */
  public static final class SharedLook {
    private final AtomicInteger held = new AtomicInteger();
    volatile int neverUsed;

    private boolean look() {
      return held.get() == 1;
    }

    public void lock() {
      while (!tryLock()) {}
      VarHandle.acquireFence();
    }

    public boolean tryLock() {
      return held.compareAndExchangeRelease(0, 1) == 0 && look();
    }

    public void unlock() {
      held.setRelease(0);
      if (neverUsed == 1) {
        neverUsed = 2;
      }
    }
  }

  public static final class Fenced {
    private final AtomicInteger held = new AtomicInteger();
    volatile long uses;

    public void lock() {
      while (held.getAndSet(1) == 1) {}
    }

    public void unlock() {
      uses = 1;
      VarHandle.fullFence();
      held.setOpaque(0);
    }
  }

  @Test
  void weakensMcsButKeepsItsLinkARelease() {
    Advice advice = advise(Mcs.class, settings());

    assertThat(advice.asWritten()).isFalse();
    assertThat(advice.evidence().verdict(MemoryModel.JAVA)).isEqualTo(Verdict.VERIFIED);
    assertThat(modes(advice, "store to Node.next")).containsExactly(PLAIN, RELEASE);
    assertThat(modes(advice, "store to Node.waiting")).containsExactly(PLAIN, RELEASE);
    assertThat(modes(advice, "load of Node.waiting")).containsExactly(ACQUIRE);
    assertThat(modes(advice, "getAndSet")).containsExactly(VOLATILE);

    Advice.Refusal link = rows(advice, "store to Node.next").get(1).refusals().get(0);
    assertThat(link.mode()).isEqualTo(OPAQUE);
    assertThat(link.alone()).isTrue();
    assertThat(link.finding().property()).isEqualTo(Property.PROGRESS);
    assertThat(link.finding().trace()).anyMatch(step -> step.missed() != null);
    assertThat(advice.rows())
        .filteredOn(row -> row.mode() != PLAIN)
        .allSatisfy(
            row -> assertThat(row.refusals()).isNotEmpty().allMatch(r -> r.finding() != null));
  }

  @Test
  void heedsScenariosBeyondContentionAndSaysNothingOfCodeThatNeverRan() {
    Advice advice = advise(SharedLook.class, settings());

    Advice.Row look = rows(advice, "load of AtomicInteger.value").get(0);
    assertThat(look.mode()).isEqualTo(ACQUIRE);
    assertThat(look.refusals().get(0).finding().scenario()).isNotEqualTo("contention");
    assertThat(rows(advice, "store to SharedLook.neverUsed")).isEmpty();
  }

  @Test
  void weakensAFenceButMakesNoStorePlainThatCouldLingerOrTear() {
    Advice advice = advise(Fenced.class, settings());

    assertThat(modes(advice, "fence")).containsExactly(RELEASE);
    Advice.Row unlock = rows(advice, "store to AtomicInteger").get(0);
    assertThat(unlock.mode()).isEqualTo(OPAQUE);
    assertThat(unlock.refusals().get(0).reason()).contains("put off");
    Advice.Row wide = rows(advice, "store to Fenced.uses").get(0);
    assertThat(wide.mode()).isEqualTo(OPAQUE);
    assertThat(wide.refusals().get(0).reason()).contains("split");
  }

  @Test
  void givesNoAdviceOnABrokenLockOrFromAnUnfinishedSearch() {
    Advice broken = advise(CheckThenSet.class, settings());
    assertThat(broken.evidence().verdict(MemoryModel.JAVA)).isEqualTo(Verdict.VIOLATED);
    assertThat(broken.rows()).isEmpty();

    Advice hurried = advise(Mcs.class, settings().withTimeLimit(Duration.ZERO));
    assertThat(hurried.evidence().verdict(MemoryModel.JAVA)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(hurried.rows()).isEmpty();
  }

  private Settings settings() {
    return Settings.defaults(folder)
        .withBounds(2, 1)
        .withEffort(Settings.Effort.QUICK)
        .withTimeLimit(Duration.ofMinutes(10));
  }

  private Advice advise(Class<?> lock, Settings settings) {
    return Weakening.advise(
        Drivers.of(lock, folder.resolve(lock.getSimpleName())).get(0), settings);
  }

  private static List<Advice.Row> rows(Advice advice, String description) {
    return advice.rows().stream()
        .filter(row -> row.access().description().startsWith(description))
        .toList();
  }

  private static List<AccessMode> modes(Advice advice, String description) {
    return rows(advice, description).stream().map(Advice.Row::mode).toList();
  }
}
