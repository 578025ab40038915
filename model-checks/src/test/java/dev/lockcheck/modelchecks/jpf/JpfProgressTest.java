package dev.lockcheck.modelchecks.jpf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.Drivers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A branch on a counter, a clock or a random number is a way out only if real values take it. */
class JpfProgressTest {
  private static final JpfEngine ENGINE = new JpfEngine();
  private static final Map<String, Evidence> RESULTS = new HashMap<>();

  @TempDir static Path temporary;

  @BeforeEach
  void checkAllOnce() {
    Optional<String> unavailable = ENGINE.unavailable();
    assumeTrue(unavailable.isEmpty(), () -> unavailable.orElseThrow());
    if (!RESULTS.isEmpty()) {
      return;
    }
    // The waiter that it leaks holds up only a later call. One round shows all the others.
    Class<?> needsTwoRounds = Guessers.LeaksAWaiter.class;
    check(List.of(needsTwoRounds), 2);
    check(
        Stream.concat(
                Stream.of(Guessers.class.getClasses()), Stream.of(Timekeepers.class.getClasses()))
            .filter(lock -> lock != needsTwoRounds)
            .toList(),
        1);
  }

  private static void check(List<Class<?>> locks, int rounds) {
    List<Evidence> evidence =
        ENGINE.checkAll(
            locks.stream().map(JpfProgressTest::subject).toList(),
            Settings.defaults(temporary)
                .withBounds(2, rounds)
                .withTimeLimit(Duration.ofMinutes(3)));
    for (int i = 0; i < locks.size(); i++) {
      RESULTS.put(locks.get(i).getSimpleName(), evidence.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LeaksAWaiter, contention, PROGRESS",
    "MaskNeverMatches, contention, PROGRESS",
    "TossesOnce, contention, PROGRESS",
    "RarelyUnlucky, contention, PROGRESS",
    "NeverReachesItsBound, contention, PROGRESS",
    "StopsTryingInTime, contention, PROGRESS",
    "WaitsForCenturies, contention, PROGRESS",
    "ReadsTheClockOnce, timed-lock, CONTRACT",
    "CountsTimeBackwards, timed-lock, CONTRACT",
    "RestartsItsDeadline, timed-lock, CONTRACT",
    "MixesItsUnits, timed-lock, CONTRACT"
  })
  void showsTheHang(String lock, String scenario, Property property) {
    assertThat(RESULTS.get(lock).findings()).as("%s", RESULTS.get(lock)).hasSize(1);
    Finding finding = RESULTS.get(lock).findings().get(0);
    assertThat(finding.scenario()).isEqualTo(scenario);
    assertThat(finding.property()).isEqualTo(property);
    assertThat(finding.trace()).anyMatch(s -> s.line() > 0 && s.action().contains("for ever"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DrawsItsOdds",
        "StepsOverItsTurn",
        "FallsOutOfStep",
        "CounterSaturates",
        "TriesOnOneTurnOnly",
        "ParksUntilNextYear"
      })
  void saysWhereProgressWasNotShown(String lock) {
    Evidence evidence = RESULTS.get(lock);
    assertThat(evidence.verdict(MemoryModel.SC)).as("%s", evidence).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(evidence.checks().get(0).detail())
        .containsPattern("progress rests on a test or a timeout at \\w+\\.java:\\d+");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RetriesEvery64Turns",
        "TossesEveryTurn",
        "SpinsAMillionTimesFirst",
        "CountsUpToEquality",
        "BacksOffAtRandom",
        "ParksUntilItsDeadline",
        "CountsTimeDown",
        "LocksWithTheLongestTimeout"
      })
  void verifiesALockWhoseWayOutDoesOpen(String lock) {
    Evidence evidence = RESULTS.get(lock);
    assertThat(evidence.verdict(MemoryModel.SC)).as("%s", evidence).isEqualTo(Verdict.VERIFIED);
  }

  private static Subject subject(Class<?> lock) {
    return Drivers.of(lock, temporary.resolve(lock.getSimpleName())).get(0);
  }
}
