package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.pitfalls.Pitfall;
import dev.lockcheck.pitfalls.Pitfalls;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PitfallsWithoutReductionsTest {
  /** These searches are small, so what only large ones do is asked for. */
  private static final Searcher AS_IF_LARGE =
      (explorer, query) -> explorer.explore(query.smallSearch(0));

  static List<Class<?>> pitfalls() {
    return Pitfalls.all();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pitfalls")
  void theFaultIsFoundAndItsMendHoldsWithoutEachReduction(Class<?> lock) {
    Pitfall pitfall = lock.getAnnotation(Pitfall.class);
    Subject broken = KnownLocks.of(lock);
    Subject mended = KnownLocks.of(pitfall.mended());
    Settings settings = KnownLocks.settings(pitfall.threads(), 2);
    List<String> properties = new ArrayList<>(List.of(pitfall.alsoBreaks()));
    properties.add(pitfall.breaks());
    List<Set<Reduction>> choices = new ArrayList<>(List.of(Set.of()));
    Stream.of(Reduction.values()).forEach(reduction -> choices.add(Set.of(reduction)));

    for (Set<Reduction> disabled : choices) {
      Evidence evidence = new ExplorerEngine(disabled, AS_IF_LARGE).check(broken, settings);
      assertThat(evidence.findings())
          .as("without %s: %s", disabled, evidence.checks())
          .isNotEmpty()
          .allMatch(finding -> properties.contains(finding.property().id()));
      try (LockSearch search = new LockSearch(mended, settings, disabled, AS_IF_LARGE)) {
        Result result = search.explore(search.query(Plan.contention(2, 1)));
        assertThat(result.ending())
            .as("without %s: %s", disabled, result)
            .isEqualTo(Result.Ending.EXHAUSTED);
      }
    }
  }
}
