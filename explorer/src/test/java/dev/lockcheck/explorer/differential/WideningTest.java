package dev.lockcheck.explorer.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.differential.Tally.Count;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A search that widens counters and takes random numbers as ranges may be inconclusive, but any
 * answer that it gives is that of the exact search.
 */
class WideningTest {
  private static final int STATE_LIMIT = Integer.getInteger("states", 2_000);

  /** A search stops at its first violation, so the two kinds are asked for apart. */
  private enum Question {
    PROGRESS,
    SAFETY;

    Query about(String program, boolean weakMemory) {
      return new Query(program, "main", this == SAFETY)
          .checksProgress(this == PROGRESS)
          .weakMemory(weakMemory)
          .stateLimit(STATE_LIMIT)
          .timeLimit(Campaign.patience(4));
    }
  }

  @TempDir Path folder;

  @Test
  void wideningNeitherHidesNorInventsAViolation() throws IOException {
    Tally tally =
        new Campaign("widening", CountingPrograms.LIBRARY, CountingPrograms::of)
            .run(Seeds.stream(200), folder, WideningTest::judge);

    tally.assertNoMismatch();
    assertThat(tally.share(Count.REFERENCE_UNFINISHED, Count.CASES))
        .as("%s", tally)
        .isLessThan(0.05);
    assertThat(tally.share(Count.INCONCLUSIVE, Count.SEARCHES)).as("%s", tally).isLessThan(0.15);
    assertThat(tally.share(Count.WIDENED, Count.CASES)).as("%s", tally).isGreaterThan(0.4);
    assertThat(tally.share(Count.REFERENCE_HANGS, Count.CASES)).as("%s", tally).isBetween(0.1, 0.7);
    assertThat(tally.of(Count.REFERENCE_FAILS)).as("%s", tally).isGreaterThan(tally.seeds() / 50);
  }

  private static void judge(Explorer explorer, Sample sample, Dice dice, Tally tally) {
    boolean canFail = sample.source().contains(CountingPrograms.FAIL);
    for (Question question : canFail ? List.of(Question.values()) : List.of(Question.PROGRESS)) {
      boolean subsetIsWeak = dice.oneIn(2);
      for (boolean weakMemory : List.of(false, true)) {
        Query twin = question.about(sample.name() + CountingPrograms.TWIN, weakMemory);
        Result exact = explorer.explore(twin.exact(true));
        Answer.of(exact).countAsReference(tally);
        if (Answer.of(exact) == Answer.UNKNOWN) {
          continue;
        }
        Query query = question.about(sample.name(), weakMemory);
        Result shipped = explorer.explore(query);
        tally.addIf(shipped.states() != exact.states(), Count.WIDENED);
        compare(shipped, exact, query, tally);
        if (weakMemory == subsetIsWeak) {
          compare(explorer.explore(query.disabled(dice.someReductions())), exact, query, tally);
        }
      }
    }
  }

  private static void compare(Result widened, Result exact, Query query, Tally tally) {
    Answer answer = Answer.of(widened);
    tally.add(Count.SEARCHES);
    tally.addIf(answer == Answer.UNKNOWN, Count.INCONCLUSIVE);
    tally.addIf(widened.ending() == Result.Ending.UNMODELLED, Count.UNMODELLED);
    String search =
        "under %s without %s, assuming %s"
            .formatted(
                query.weakMemory() ? "java" : "sc",
                new TreeSet<>(query.disabled()),
                widened.assumptions());
    answer.holdAgainst(Answer.of(exact), search, tally);
  }
}
