package dev.lockcheck.explorer.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Result.Ending;
import dev.lockcheck.explorer.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three reductions stand only in a search that finds nothing, not even an outcome. So each outcome
 * is forbidden in turn, and must then be found.
 */
class SilentSearchTest {
  private static final Set<Reduction> SILENT =
      Set.of(Reduction.HAVOC, Reduction.FOLDED_RETRIES, Reduction.PROSPECTS);
  private static final int STATE_LIMIT = 4_000;
  private static final int TOO_MANY_TO_KEEP_REPEATS = 1_500;
  private static final int OUTCOMES_TRIED = Integer.getInteger("outcomes", 4);

  /** The seed of a program with an outcome that needs a write which is later repeated. */
  private static final int LOST_WITH_A_REPEAT = 1036;

  @TempDir Path folder;

  @Test
  void noOutcomeAndNoHangIsLost() throws IOException {
    List<Program> programs =
        Stream.concat(Seeds.upTo(30).stream(), Stream.of(LOST_WITH_A_REPEAT))
            .distinct()
            .map(RandomPrograms::withRetries)
            .toList();
    Set<Reduction> mattered = EnumSet.noneOf(Reduction.class);
    int compared = 0;
    try (Explorer explorer = Compiled.explorerFor(Program.sourceOf(programs), folder)) {
      for (Program program : programs) {
        Result full = explorer.explore(small(program.query(true)).disabled(SILENT));
        if (!finished(full)) {
          continue;
        }
        for (String outcome : someOutcomes(explorer, program, full)) {
          Result reduced =
              explorer.explore(small(program.forbidding(outcome)).checksProgress(false));
          boolean mayBeBounded =
              !reduced.assumptions().isEmpty() && full.states() > TOO_MANY_TO_KEEP_REPEATS;
          assertThat(reduced.ending() != Ending.EXHAUSTED || mayBeBounded)
              .as(
                  "%s is lost, assuming %s, of %d states, in%n%s",
                  outcome, reduced.assumptions(), full.states(), program.source())
              .isTrue();
          compared += reduced.ending() == Ending.VIOLATED ? 1 : 0;
        }
        Result reduced = explorer.explore(small(program.forbidding("none")));
        if (finished(reduced)) {
          assertThat(reduced.violation() instanceof Violation.Stuck)
              .as("a hang in%n%s", program.source())
              .isEqualTo(full.violation() instanceof Violation.Stuck);
        }
        for (Reduction reduction : SILENT) {
          if (!mattered.contains(reduction)
              && explorer
                      .explore(small(program.forbidding("none")).disabled(Set.of(reduction)))
                      .states()
                  != reduced.states()) {
            mattered.add(reduction);
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(programs.size());
    assertThat(mattered).isEqualTo(SILENT);
  }

  @Test
  void statesThatAreMadeAgainGiveTheSameResult() throws IOException {
    List<Program> programs = Seeds.upTo(10).stream().map(RandomPrograms::any).toList();
    try (Explorer explorer = Compiled.explorerFor(Program.sourceOf(programs), folder)) {
      for (Program program : programs) {
        Query query = small(program.query(true)).disabled(Set.of(Reduction.PROSPECTS));
        Result remade = explorer.explore(query);
        Result kept = explorer.explore(query.smallSearch(STATE_LIMIT));
        assertThat(remade.ending()).as(remade.reason()).isEqualTo(kept.ending());
        assertThat(remade.outcomes().keySet()).isEqualTo(kept.outcomes().keySet());
      }
    }
  }

  /** Those that need weak memory come first. */
  private static List<String> someOutcomes(Explorer explorer, Program program, Result full) {
    Set<String> sequential = explorer.explore(small(program.query(false))).outcomes().keySet();
    List<String> outcomes = new ArrayList<>(full.outcomes().keySet());
    Collections.shuffle(outcomes, new Random(program.name().hashCode()));
    outcomes.sort(
        (one, other) -> Boolean.compare(sequential.contains(one), sequential.contains(other)));
    return outcomes.subList(0, Math.min(OUTCOMES_TRIED, outcomes.size()));
  }

  private static Query small(Query query) {
    return query.stateLimit(STATE_LIMIT).smallSearch(0);
  }

  private static boolean finished(Result result) {
    return result.ending() == Ending.EXHAUSTED || result.ending() == Ending.VIOLATED;
  }
}
