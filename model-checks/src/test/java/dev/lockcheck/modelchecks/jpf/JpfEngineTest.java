package dev.lockcheck.modelchecks.jpf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.contract.process.ChildJvm;
import dev.lockcheck.locks.ClhLock;
import dev.lockcheck.locks.K42Lock;
import dev.lockcheck.locks.McsLock;
import dev.lockcheck.pitfalls.BlockingTryLock;
import dev.lockcheck.pitfalls.CheckThenSet;
import dev.lockcheck.pitfalls.LostWakeUp;
import dev.lockcheck.pitfalls.McsLeavesEarly;
import dev.lockcheck.pitfalls.ReaderLooksOnce;
import dev.lockcheck.pitfalls.SwallowsInterrupt;
import dev.lockcheck.pitfalls.TimesOutHolding;
import dev.lockcheck.pitfalls.mended.Anderson;
import dev.lockcheck.pitfalls.mended.Mcs;
import dev.lockcheck.pitfalls.mended.McsReleaseLink;
import dev.lockcheck.pitfalls.mended.TicketSurvivesWrap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JpfEngineTest {
  private static final JpfEngine ENGINE = new JpfEngine();
  private static final Map<String, Evidence> RESULTS = new HashMap<>();

  @TempDir static Path temporary;

  /** One launch checks every lock, the first time that a test is not skipped. */
  @BeforeEach
  void checkAllOnce() {
    Optional<String> unavailable = ENGINE.unavailable();
    assumeTrue(unavailable.isEmpty(), () -> unavailable.orElseThrow());
    if (!RESULTS.isEmpty()) {
      return;
    }
    List<Class<?>> locks = new ArrayList<>(List.of(Samples.class.getClasses()));
    locks.removeAll(
        List.of(
            Samples.Flag.class,
            Samples.Monitor.class,
            Samples.WakesTheWrongWaiter.class,
            Samples.NeverConstructed.class));
    locks.addAll(
        List.of(
            McsLock.class,
            K42Lock.class,
            ClhLock.class,
            Mcs.class,
            McsReleaseLink.class,
            TicketSurvivesWrap.class,
            Anderson.class,
            CheckThenSet.class,
            McsLeavesEarly.class,
            LostWakeUp.class,
            ReaderLooksOnce.class,
            BlockingTryLock.class,
            SwallowsInterrupt.class,
            TimesOutHolding.class));
    List<Evidence> evidence =
        ENGINE.checkAll(locks.stream().map(JpfEngineTest::subject).toList(), settings());
    for (int i = 0; i < locks.size(); i++) {
      RESULTS.put(locks.get(i).getSimpleName(), evidence.get(i));
    }
  }

  @Test
  void locksWithLikeNamesKeepTheirOwnVerdicts() {
    assertThat(RESULTS.get("Name$Sake").verdict(MemoryModel.SC)).isEqualTo(Verdict.VIOLATED);
    assertThat(RESULTS.get("Name_Sake").verdict(MemoryModel.SC)).isEqualTo(Verdict.VERIFIED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "McsLock",
        "K42Lock",
        "ClhLock",
        "Mcs",
        "McsReleaseLink",
        "TicketSurvivesWrap",
        "Anderson",
        "CountsAndJitters",
        "CounterNeverGetsThere",
        "NumbersItsThreads",
        "UsesEveryAtomic"
      })
  void verifiesACorrectLockUnderScOnly(String lock) {
    Evidence evidence = RESULTS.get(lock);
    assertThat(evidence.verdict(MemoryModel.SC)).as("%s", evidence).isEqualTo(Verdict.VERIFIED);
    assertThat(evidence.verdict(MemoryModel.JAVA)).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource({
    "CheckThenSet, contention, EXCLUSION",
    "McsLeavesEarly, contention, PROGRESS",
    "LostWakeUp, contention, PROGRESS",
    "ReaderLooksOnce, readers-writers, EXCLUSION",
    "BlockingTryLock, try-lock, CONTRACT",
    "TimesOutHolding, timed-lock, PROGRESS",
    "SwallowsInterrupt, interrupt, CONTRACT",
    "StopsLooking, contention, PROGRESS",
    "EntersAfterTwentyTries, contention, EXCLUSION",
    "TrustsWeakCas, contention, EXCLUSION",
    "TrustsWait, contention, EXCLUSION",
    "RacesOnAnElement, contention, EXCLUSION",
    "FavoursOneThread, contention, EXCLUSION",
    "ThrowsWhenContended, contention, EXCEPTION"
  })
  void findsTheFaultInTheLocksOwnLines(String lock, String scenario, Property property) {
    assertThat(check(lock, scenario).status())
        .as("%s", RESULTS.get(lock))
        .isEqualTo(Status.VIOLATED);
    Finding finding = RESULTS.get(lock).findings().get(0);
    assertThat(finding.property()).isEqualTo(property);
    assertThat(finding.trace())
        .anyMatch(
            step ->
                step.line() > 0 && List.of(lock + ".java", "Samples.java").contains(step.file()));
  }

  @ParameterizedTest
  @CsvSource({
    "RacesThroughReflection, contention, java.lang.reflect.Field",
    "CatchesWhatJpfLacks, contention, publicLookup",
    "ComparesTicketsBySize, wrap-around, overflow"
  })
  void saysWhatItCannotDecide(String lock, String scenario, String cause) {
    assertThat(RESULTS.get(lock).verdict(MemoryModel.SC)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(check(lock, scenario).status()).isEqualTo(Status.INCOMPLETE);
    assertThat(check(lock, scenario).detail()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"McsLock", "K42Lock", "Mcs", "McsReleaseLink"})
  void anMcsLockReachesAndSurvivesBothRaces(String lock) {
    assertThat(check(lock, "simultaneous-acquire").status()).isEqualTo(Status.CLEAN);
    assertThat(check(lock, "release-while-enqueue").status()).isEqualTo(Status.CLEAN);
  }

  @Test
  void aClhLockHasNoMcsRaces() {
    assertThat(RESULTS.get("ClhLock").checks())
        .extracting(Check::scenario)
        .containsExactly("contention", "try-lock", "timed-lock", "interrupt");
  }

  @Test
  void showsTheReleaseMissingItsSuccessor() {
    assertThat(check("McsLeavesEarly", "release-while-enqueue").status())
        .isEqualTo(Status.VIOLATED);
    List<TraceStep> trace = RESULTS.get("McsLeavesEarly").findings().get(0).trace();
    assertThat(trace).anyMatch(step -> step.action().startsWith("tail.compareAndSet fails"));
    assertThat(trace.get(trace.size() - 1).action()).endsWith("(repeats for ever)");
  }

  @Test
  void statesItsAbstractions() {
    assertThat(check("CountsAndJitters", "contention").detail())
        .contains("the counters at Samples.java:", "random numbers");
    assertThat(check("Mcs", "contention").detail()).isEmpty();
  }

  @Test
  void notifyWakesAnyOneOfSeveralWaiters() {
    List<Evidence> evidence =
        ENGINE.checkAll(
            List.of(subject(Samples.Monitor.class), subject(Samples.WakesTheWrongWaiter.class)),
            settings().withBounds(3, 1));
    assertThat(evidence.get(0).verdict(MemoryModel.SC)).isEqualTo(Verdict.VERIFIED);
    assertThat(evidence.get(1).findings())
        .extracting(Finding::property, Finding::scenario)
        .containsExactly(tuple(Property.PROGRESS, "contention"));
  }

  @Test
  void aTimeLimitIsIncomplete() {
    List<Evidence> evidence =
        ENGINE.checkAll(
            List.of(subject(Samples.NeverConstructed.class), subject(McsLock.class)),
            Settings.defaults(work()).withBounds(6, 3).withTimeLimit(Duration.ofMillis(200)));
    assertThat(evidence)
        .hasSize(2)
        .allSatisfy(
            each -> {
              assertThat(each.verdict(MemoryModel.SC)).isEqualTo(Verdict.INCONCLUSIVE);
              assertThat(each.checks().get(0).detail()).contains("time limit");
            });
  }

  @Test
  void theKeptFileRunsOnJpfsOwnLauncher() throws Exception {
    Installation jpf = Installation.find();
    Path root = work().resolve("jpf");
    Path file;
    try (Stream<Path> files = Files.walk(root)) {
      file =
          files
              .filter(path -> path.toString().matches(".*CheckThenSet.*contention\\.jpf"))
              .findAny()
              .orElseThrow();
    }
    assertThat(RESULTS.get("CheckThenSet").findings().get(0).notes())
        .anyMatch(note -> note.contains(file.toString()));
    ChildJvm.Result result =
        new ChildJvm(
                jpf.javaHome(),
                List.of(jpf.launcher()),
                List.of("-XX:TieredStopAtLevel=1"),
                "gov.nasa.jpf.tool.RunJPF",
                List.of("+site=" + root.resolve("site.properties"), file.toString()))
            .run(temporary.resolve("rerun.log"), Duration.ofMinutes(2));
    assertThat(Files.readString(result.output()))
        .contains("contention: violated", "two threads are in the critical section");
  }

  private static Check check(String lock, String scenario) {
    return RESULTS.get(lock).checks().stream()
        .filter(check -> check.scenario().equals(scenario))
        .findAny()
        .orElseThrow(() -> new AssertionError("no " + scenario + " in " + RESULTS.get(lock)));
  }

  private static Subject subject(Class<?> lock) {
    return Drivers.of(lock, temporary.resolve(lock.getSimpleName())).get(0);
  }

  private static Settings settings() {
    return Settings.defaults(work()).withBounds(2, 1).withTimeLimit(Duration.ofMinutes(3));
  }

  private static Path work() {
    return temporary.resolve("with a space");
  }
}
