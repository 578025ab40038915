package dev.lockcheck.explorer.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReductionsTest {
  /** Without a reduction, a loop that writes may have no end of states. */
  private static final int STATE_LIMIT = 10_000;

  @TempDir Path folder;

  @Test
  void noReductionChangesAnOutcomeOrAHang() throws IOException {
    List<Program> programs = Seeds.upTo(30).stream().map(RandomPrograms::any).toList();
    List<Set<Reduction>> variants = new ArrayList<>();
    EnumSet.allOf(Reduction.class).forEach(reduction -> variants.add(Set.of(reduction)));
    variants.add(EnumSet.allOf(Reduction.class));
    Set<Set<Reduction>> mattered = new HashSet<>();
    int compared = 0;

    try (Explorer explorer = Compiled.explorerFor(Program.sourceOf(programs), folder)) {
      for (Program program : programs) {
        Result reduced = explorer.explore(query(program));
        for (Set<Reduction> disabled : finished(reduced) ? variants : List.<Set<Reduction>>of()) {
          Result full = explorer.explore(query(program).disabled(disabled));
          if (finished(full)) {
            assertThat(summary(reduced))
                .as("with %s against without, in%n%s", disabled, program.source())
                .isEqualTo(summary(full));
            compared++;
          }
          if (full.states() != reduced.states()) {
            mattered.add(disabled);
          }
        }
      }
    }

    assertThat(compared).isGreaterThan(programs.size() * variants.size() * 9 / 10);
    assertThat(mattered).contains(Set.of(Reduction.SYMMETRY), Set.of(Reduction.LOCAL_ACCESSES));
  }

  private static Query query(Program program) {
    return program.query(true).stateLimit(STATE_LIMIT).smallSearch(0);
  }

  private static boolean finished(Result result) {
    assertThat(result.ending()).as(result.reason()).isNotEqualTo(Result.Ending.UNMODELLED);
    return result.ending() != Result.Ending.LIMIT;
  }

  private static String summary(Result result) {
    return result.ending() + " " + result.outcomes().keySet();
  }
}
