package dev.lockcheck.modelchecks.weaken;

import static dev.lockcheck.modelchecks.weaken.Mutant.Fate.INCONCLUSIVE;
import static dev.lockcheck.modelchecks.weaken.Mutant.Fate.KILLED;
import static dev.lockcheck.modelchecks.weaken.Mutant.Fate.SURVIVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Site;
import dev.lockcheck.locks.McsLock;
import dev.lockcheck.modelchecks.ExplorerEngine;
import dev.lockcheck.modelchecks.LockSearch;
import dev.lockcheck.modelchecks.Plan;
import dev.lockcheck.modelchecks.Searcher;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutationsTest {
  @TempDir Path folder;

  /** Has a wait that is needed, one that is not, and a loop that only passes time. */
  public static final class TwoWaits {
    private final AtomicBoolean held = new AtomicBoolean();

    public void lock() {
      for (int i = 0; i < 2; i++) {
        Thread.onSpinWait();
      }
      do {
        Thread.onSpinWait();
      } while (isHeld());
      while (true) {
        Thread.onSpinWait();
        if (!held.getAndSet(true)) {
          return;
        }
      }
    }

    private boolean isHeld() {
      return held.getOpaque();
    }

    public void unlock() {
      held.setRelease(false);
    }
  }

  @Test
  void killsTheMutantsThatMatterAndReportsTheRest() {
    List<Mutant> mutants = Mutations.of(Drivers.of(TwoWaits.class, folder).get(0), settings());

    assertThat(mutants)
        .extracting(mutant -> mutant.change().replaceFirst(".*: ", ""), Mutant::fate)
        .containsExactly(
            tuple("volatile -> opaque", KILLED),
            tuple("volatile -> acquire", SURVIVED),
            tuple("volatile -> release", KILLED),
            tuple("opaque -> plain", KILLED),
            tuple("release -> plain", KILLED),
            tuple("release -> opaque", KILLED),
            tuple("wait deleted", SURVIVED),
            tuple("wait deleted", KILLED));
  }

  @Test
  void aSearchThatDoesNotFinishNeitherKillsNorSpares() {
    Subject lock = Drivers.of(TwoWaits.class, folder).get(0);

    assertThat(Mutations.of(lock, settings().withTimeLimit(Duration.ZERO)))
        .extracting(Mutant::fate)
        .containsExactly(INCONCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource({
    "dev.lockcheck.locks.TasLock, store to FlagLock.flag, OPAQUE, VIOLATED",
    "dev.lockcheck.locks.TasLock, getAndSet on FlagLock.flag, ACQUIRE, VERIFIED",
    "dev.lockcheck.locks.TicketLock, load of NumberedLock.serving, OPAQUE, VIOLATED",
    "dev.lockcheck.locks.McsLock, load of Node.next, PLAIN, VIOLATED"
  })
  void noReductionChangesTheVerdictOnAMutant(
      Class<?> type, String access, AccessMode mode, Verdict expected) {
    Subject lock = spinning(type);
    Map<Site, AccessMode> modes = new HashMap<>();
    accessesOf(lock).stream()
        .filter(each -> each.description().equals(access))
        .forEach(each -> each.sites().forEach(site -> modes.put(site, mode)));

    assertThat(modes).isNotEmpty();
    assertEveryEngineSays(expected, lock, modes);
  }

  @Test
  void noReductionHidesADeletedWait() {
    Subject lock = spinning(McsLock.class);
    WaitLoop forLink =
        WaitLoops.in(lock, accessesOf(lock)).stream()
            .filter(loop -> loop.place().startsWith("McsLock.java"))
            .findFirst()
            .orElseThrow();

    assertEveryEngineSays(Verdict.VIOLATED, forLink.deleteFrom(lock, folder), Map.of());
  }

  private void assertEveryEngineSays(Verdict expected, Subject lock, Map<Site, AccessMode> modes) {
    List<Set<Reduction>> choices = new ArrayList<>(List.of(Set.of()));
    Stream.of(Reduction.values()).forEach(reduction -> choices.add(Set.of(reduction)));
    for (Set<Reduction> disabled : choices) {
      Searcher asIfLarge =
          (explorer, query) -> Trial.altering(modes).explore(explorer, query.smallSearch(0));
      Evidence evidence = new ExplorerEngine(disabled, asIfLarge).check(lock, settings());
      assertThat(evidence.verdict(MemoryModel.JAVA)).as("without %s", disabled).isEqualTo(expected);
    }
  }

  private List<SharedAccess> accessesOf(Subject lock) {
    Census census = new Census();
    try (LockSearch search = new LockSearch(lock, settings())) {
      search.explore(search.query(Plan.contention(2, 1)).weakMemory(false).watcher(census));
    }
    return census.accesses();
  }

  /** Offers lock() alone, which keeps the audits short. */
  private Subject spinning(Class<?> type) {
    String expression = "new " + type.getName() + "(dev.lockcheck.locks.WaitPolicy.SPIN)";
    Subject lock =
        Drivers.of(type, DriverOptions.AUTOMATIC.withConstructor(expression), folder).get(0);
    return new Subject(
        lock.className(),
        "",
        lock.classpath(),
        lock.driverClass(),
        Set.of(Operation.LOCK),
        Set.of(),
        List.of());
  }

  private Settings settings() {
    return Settings.defaults(folder)
        .withBounds(2, 1)
        .withEffort(Settings.Effort.QUICK)
        .withTimeLimit(Duration.ofMinutes(10));
  }
}
