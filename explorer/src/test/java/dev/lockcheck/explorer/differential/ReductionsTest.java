package dev.lockcheck.explorer.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.differential.Tally.Count;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No reduction changes an outcome or a hang. */
class ReductionsTest {
  private static final Campaign IDIOMS =
      new Campaign("idioms", IdiomPrograms.LIBRARY, IdiomPrograms::of);
  private static final Campaign LITMUS =
      new Campaign("litmus", Program.LIBRARY, seed -> RandomPrograms.any(seed).sample());
  private static final Campaign RETRIES =
      new Campaign("retries", Program.LIBRARY, seed -> RandomPrograms.withRetries(seed).sample());

  /** The seed of a program with an outcome that needs a write which is later repeated. */
  private static final int LOST_WITH_A_REPEAT = 1036;

  /** The seed of a program that fails on a path which needs folding. */
  private static final int FAILS_WHILE_FOLDED = 3405;

  @TempDir Path folder;

  @Test
  void programsShapedLikeRealCode() throws IOException {
    Tally tally =
        IDIOMS.run(
            IntStream.concat(
                IntStream.of(FAILS_WHILE_FOLDED),
                Seeds.stream(80).filter(seed -> seed != FAILS_WHILE_FOLDED)),
            folder,
            ReductionOracle::judge);

    assertAgreement(tally, 0.1, 0.05);
    assertThat(tally.of(Count.REFERENCE_HANGS)).as("%s", tally).isGreaterThan(tally.seeds() / 20);
    assertThat(tally.of(Count.WEAK)).as("%s", tally).isGreaterThan(tally.seeds() / 20);
  }

  @Test
  void litmusPrograms() throws IOException {
    Tally tally = LITMUS.run(Seeds.stream(30), folder, ReductionOracle::judgeWithoutEach);

    assertAgreement(tally, 0.1, 0.05);
    assertThat(tally.of(Count.UNMODELLED)).as("%s", tally).isZero();
  }

  @Test
  void programsThatRepeatTheirWrites() throws IOException {
    IntStream seeds =
        IntStream.concat(
            IntStream.of(LOST_WITH_A_REPEAT),
            Seeds.stream(30).filter(seed -> seed != LOST_WITH_A_REPEAT));
    Tally tally = RETRIES.run(seeds, folder, ReductionOracle::judge);

    assertAgreement(tally, 0.2, 0.1);
  }

  /** The comparisons say nothing of a reduction that these programs never use. */
  @Test
  void eachReductionChangesSomeSearch() throws IOException {
    Set<Reduction> idle = EnumSet.allOf(Reduction.class);
    Campaign.Oracle oracle =
        (explorer, sample, dice, tally) -> idle.removeIf(one -> matters(one, explorer, sample));

    IDIOMS.run(IntStream.range(0, 100), folder, oracle).assertNoMismatch();
    RETRIES.run(IntStream.range(0, 30), folder, oracle).assertNoMismatch();

    assertThat(idle).isEmpty();
  }

  private static boolean matters(Reduction reduction, Explorer explorer, Sample sample) {
    // The economies of a large search may save the same states, so they are also left off.
    for (int smallSearch : List.of(0, 500)) {
      Query query =
          ReductionOracle.silent(sample).weakMemory(true).stateLimit(500).smallSearch(smallSearch);
      Result with = explorer.explore(query);
      Result without = explorer.explore(query.disabled(Set.of(reduction)));
      if (!with.dependsOnMachine()
          && !without.dependsOnMachine()
          && with.states() != without.states()) {
        return true;
      }
    }
    return false;
  }

  private static void assertAgreement(Tally tally, double unfinished, double inconclusive) {
    tally.assertNoMismatch();
    assertThat(tally.share(Count.REFERENCE_UNFINISHED, Count.CASES))
        .as("%s", tally)
        .isLessThan(unfinished);
    assertThat(tally.share(Count.INCONCLUSIVE, Count.SEARCHES))
        .as("%s", tally)
        .isLessThan(inconclusive);
    assertThat(tally.of(Count.FORBIDDEN_FOUND)).as("%s", tally).isGreaterThan(tally.seeds());
  }
}
