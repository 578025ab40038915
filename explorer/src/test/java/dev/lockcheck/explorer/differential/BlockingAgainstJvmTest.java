package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever real threads show when they race to block and to wake each other, the explorer predicts.
 * Timing decides only how much they show, so it cannot make a right model fail.
 */
class BlockingAgainstJvmTest {
  private static final int SEEDS_A_BATCH = 40;
  private static final int RUNS = 30;

  @TempDir Path folder;
  private long shown;
  private long predicted;

  @Test
  void predictsAllThatTheJvmShows() throws Exception {
    List<Integer> seeds = Seeds.upTo(8);
    for (List<Integer> batch : BothMachines.batches(seeds, SEEDS_A_BATCH)) {
      assertThat(surprises(batch)).isEmpty();
    }
    System.out.printf(
        "Blocking races: %d seeds, %d runs, %d outcomes shown of %d predicted%n",
        seeds.size(), (long) seeds.size() * RUNS, shown, predicted);
  }

  private List<String> surprises(List<Integer> seeds) throws Exception {
    String source = seeds.stream().map(BlockingAgainstJvmTest::source).collect(joining());
    List<String> surprises = new ArrayList<>();
    try (BothMachines machines = new BothMachines(BlockingRaces.LIBRARY + source, folder)) {
      for (int seed : seeds) {
        Result model = machines.explore("Race" + seed, List.of(0L));
        assertThat(model.ending())
            .as("seed %d: %s%n%s", seed, model.reason(), source(seed))
            .isEqualTo(Result.Ending.EXHAUSTED);
        Set<String> real = new TreeSet<>();
        for (long run = 1; run <= RUNS; run++) {
          real.add(machines.run("Race" + seed, List.of(run)));
        }
        shown += real.size();
        predicted += model.outcomes().size();
        real.removeAll(model.outcomes().keySet());
        if (!real.isEmpty()) {
          surprises.add("%nseed %d: only the JVM shows %s%n%s".formatted(seed, real, source(seed)));
        }
      }
    }
    return surprises;
  }

  private static String source(int seed) {
    return BlockingRaces.source("Race" + seed, seed);
  }
}
