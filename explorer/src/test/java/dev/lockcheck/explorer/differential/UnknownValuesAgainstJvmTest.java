package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ranges, affine forms and havoc must allow every way that a program goes with real numbers. */
class UnknownValuesAgainstJvmTest {
  private static final int RUNS = 200;
  private static final int WAYS_TRIED = 3;
  private static final int BATCH = 100;

  @TempDir Path folder;

  @Test
  void noWayThatTheJvmTakesIsRuledOut() throws Exception {
    List<Integer> seeds = Seeds.upTo(40);
    int tried = 0;
    int reached = 0;
    for (int from = 0; from < seeds.size(); from += BATCH) {
      List<Integer> batch = seeds.subList(from, Math.min(from + BATCH, seeds.size()));
      String source =
          batch.stream().map(seed -> UnknownCode.source("U" + seed, seed)).collect(joining());
      try (Explorer explorer = Compiled.explorerFor(UnknownCode.LIBRARY + source, folder);
          URLClassLoader jvm = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
        for (int seed : batch) {
          for (int ways : rarestWays(jvm.loadClass("U" + seed))) {
            Result result =
                explorer.explore(
                    new Query("U" + seed, "main", ways)
                        .checksProgress(false)
                        .stateLimit(500)
                        .timeLimit(Duration.ofSeconds(5)));
            assertThat(result.ending())
                .as(
                    "ways %s of%n%s",
                    Integer.toBinaryString(ways), UnknownCode.source("U" + seed, seed))
                .isNotEqualTo(Result.Ending.EXHAUSTED);
            tried++;
            reached += result.ending() == Result.Ending.VIOLATED ? 1 : 0;
          }
        }
      }
    }
    System.out.printf(
        "unknown values: %d seeds, %d ways, %d replayed%n", seeds.size(), tried, reached);
    assertThat(reached).isGreaterThan(tried / 3);
  }

  private static List<Integer> rarestWays(Class<?> program) throws ReflectiveOperationException {
    Method run = program.getDeclaredMethod("onJvm", long.class);
    run.setAccessible(true);
    Map<Integer, Integer> counts = new TreeMap<>();
    for (long seed = 0; seed < RUNS; seed++) {
      counts.merge((Integer) run.invoke(null, seed), 1, Integer::sum);
    }
    return counts.keySet().stream()
        .sorted(Comparator.comparing(counts::get))
        .limit(WAYS_TRIED)
        .toList();
  }
}
