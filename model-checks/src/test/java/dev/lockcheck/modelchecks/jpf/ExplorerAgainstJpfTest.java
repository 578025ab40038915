package dev.lockcheck.modelchecks.jpf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.modelchecks.ExplorerEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The two engines share no interpreter, so neither may verify a mutant that the other shows to be
 * broken. For a longer run, give -Dseeds=2000, and -DfirstSeed for other mutants.
 */
class ExplorerAgainstJpfTest {
  private static final int SEEDS = 40;

  /** Each batch has a JPF process and a folder of its own, and only its counts are kept. */
  private static final int BATCH = 50;

  private static final double MOST_INCONCLUSIVE = 0.25;

  private final JpfEngine jpf = new JpfEngine();
  private final Map<Agreement, Integer> counts = new EnumMap<>(Agreement.class);
  private final List<String> failures = new ArrayList<>();
  private int broken;

  @Test
  void neitherVerifiesWhatTheOtherShowsBroken(@TempDir Path temporary) throws IOException {
    Optional<String> unavailable = jpf.unavailable();
    assumeTrue(unavailable.isEmpty(), () -> unavailable.orElseThrow());
    int first = Integer.getInteger("firstSeed", 0);
    int seeds = Integer.getInteger("seeds", SEEDS);
    for (int done = 0; done < seeds; ) {
      int size = Math.min(BATCH, seeds - done);
      Path folder = temporary.resolve("batch");
      compare(first + done, size, folder);
      delete(folder);
      done += size;
      System.out.printf(
          "explorer against JPF: %d mutants compared, %d broken, %d inconclusive %s%n",
          done, broken, count(Agreement.INCONCLUSIVE), counts);
    }
    assertThat(failures).isEmpty();
    if (seeds >= SEEDS) {
      assertThat(count(Agreement.INCONCLUSIVE)).isLessThan((int) (MOST_INCONCLUSIVE * seeds));
      assertThat(count(Agreement.BOTH_FIND_IT_BROKEN)).isPositive();
      assertThat(count(Agreement.BOTH_VERIFY)).isPositive();
    }
  }

  private void compare(int first, int size, Path folder) throws IOException {
    List<SeededMutant> mutants = new ArrayList<>();
    for (int seed = first; seed < first + size; seed++) {
      mutants.add(SeededMutant.of(seed, folder.resolve("mutant-" + seed)));
    }
    List<Subject> subjects = mutants.stream().map(SeededMutant::subject).toList();
    Settings settings =
        Settings.defaults(folder.resolve("work"))
            .withMemory(MemoryModel.SC)
            .withBounds(2, 2)
            .withEffort(Settings.Effort.QUICK)
            .withTimeLimit(Duration.ofSeconds(20));
    CompletableFuture<List<Evidence>> onJpf =
        CompletableFuture.supplyAsync(() -> jpf.checkAll(subjects, settings));
    List<Evidence> onExplorer =
        subjects.stream().map(subject -> new ExplorerEngine().check(subject, settings)).toList();
    for (int i = 0; i < size; i++) {
      judge(mutants.get(i), onExplorer.get(i), onJpf.join().get(i));
    }
  }

  private void judge(SeededMutant mutant, Evidence onExplorer, Evidence onJpf) {
    Agreement agreement = Agreement.of(onExplorer, onJpf);
    counts.merge(agreement, 1, Integer::sum);
    broken += onExplorer.findings().isEmpty() && onJpf.findings().isEmpty() ? 0 : 1;
    String account =
        "%s %s%n  explorer: %s%n  JPF: %s"
            .formatted(agreement, mutant, answer(onExplorer), answer(onJpf));
    if (agreement == Agreement.EXPLORER_MISSES_IT
        || agreement == Agreement.JPF_MISSES_IT
        || (mutant.slips().isEmpty() && agreement != Agreement.BOTH_VERIFY)) {
      failures.add(account);
    }
    if (agreement != Agreement.BOTH_VERIFY && agreement != Agreement.BOTH_FIND_IT_BROKEN) {
      System.out.println(account);
    }
  }

  private int count(Agreement agreement) {
    return counts.getOrDefault(agreement, 0);
  }

  private static String answer(Evidence evidence) {
    Stream<String> findings = evidence.findings().stream().map(ExplorerAgainstJpfTest::headline);
    Stream<String> limits =
        evidence.checks().stream()
            .filter(check -> check.status() == Check.Status.INCOMPLETE)
            .map(check -> check.scenario() + ": " + check.detail());
    return Stream.concat(findings, limits).findFirst().orElse("verified");
  }

  private static String headline(Finding finding) {
    return finding.property() + " in " + finding.scenario() + ": " + finding.summary();
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
