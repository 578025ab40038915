package dev.lockcheck.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Settings.Effort;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.Drivers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Subjects and settings for the engines' tests. */
final class Samples {
  private Samples() {}

  /** The limit is ample, so that a loaded machine only makes a test slow. */
  static Settings quick(Path directory) {
    return Settings.defaults(directory.resolve("work"))
        .withEffort(Effort.QUICK)
        .withBounds(2, 2)
        .withTimeLimit(Duration.ofMinutes(4));
  }

  static Subject subject(Class<?> lock, Path directory) {
    return Drivers.of(lock, directory.resolve("drivers")).get(0);
  }

  static Map<Class<?>, Evidence> checkAll(Engine engine, Path directory, Class<?>... locks) {
    List<Subject> subjects = Stream.of(locks).map(lock -> subject(lock, directory)).toList();
    List<Evidence> evidence = engine.checkAll(subjects, quick(directory));
    assertThat(evidence).hasSameSizeAs(locks);
    return IntStream.range(0, locks.length)
        .boxed()
        .collect(Collectors.toMap(i -> locks[i], evidence::get));
  }

  static Finding assertBreaks(Evidence evidence, Property property) {
    assertThat(evidence.findings())
        .as("%s", evidence)
        .extracting(Finding::property)
        .containsExactly(property);
    return evidence.findings().get(0);
  }

  static void assertPasses(Evidence evidence) {
    assertThat(evidence.verdict(MemoryModel.JAVA)).as("%s", evidence).isEqualTo(Verdict.PASSED);
  }

  static void assertInconclusive(Evidence evidence, String reason) {
    assertThat(evidence.verdict(MemoryModel.JAVA))
        .as("%s", evidence)
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(evidence.checks())
        .filteredOn(check -> check.status() == Status.INCOMPLETE)
        .anySatisfy(check -> assertThat(check.detail()).contains(reason));
  }
}
