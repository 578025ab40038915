package dev.lockcheck.stress;

import static dev.lockcheck.stress.Samples.assertBreaks;
import static dev.lockcheck.stress.Samples.assertInconclusive;
import static dev.lockcheck.stress.Samples.assertPasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Settings.Effort;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.pitfalls.CheckThenSet;
import dev.lockcheck.pitfalls.McsLeavesEarly;
import dev.lockcheck.pitfalls.Pitfalls;
import dev.lockcheck.stress.jcstress.JcstressEngine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JcstressEngineTest {
  private static final Engine ENGINE = new JcstressEngine();

  @TempDir Path directory;

  @BeforeAll
  static void needsTwoCpus() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "jcstress needs two CPUs");
  }

  @AfterEach
  void leavesNoProcess() {
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void runsEveryTestOnALockThatParks() {
    Evidence evidence = check(ReentrantReadWriteLock.class);

    assertPasses(evidence);
    assertThat(evidence.checks())
        .hasSize(7)
        .allMatch(check -> check.status() == Status.CLEAN && check.states() > 0)
        .allMatch(check -> check.detail().contains(" times ["))
        .noneMatch(Check::exhaustive);
  }

  @Test
  void reportsAForbiddenOutcomeWithItsFrequency() {
    Finding finding = assertBreaks(hunt(CheckThenSet.class), Property.EXCLUSION);

    assertThat(finding.notes().get(0)).containsPattern("\\d times \\[.*false.*] \\(forbidden\\)");
  }

  @Test
  void saysWhereTheStrandedSuccessorSpins() {
    TraceStep step = assertBreaks(hunt(McsLeavesEarly.class), Property.PROGRESS).trace().get(0);

    assertThat(step.file()).isEqualTo("McsLeavesEarly.java");
    assertThat(Pitfalls.source(McsLeavesEarly.class).lines().toList())
        .satisfies(
            lines ->
                assertThat(lines.subList(step.line() - 2, step.line()))
                    .anyMatch(line -> line.contains("while (node.waiting)")));
  }

  @Test
  void aTryLockThatWaitsBreaksTheContract() {
    assertBreaks(hunt(OddLocks.TryLockWaits.class), Property.CONTRACT);
  }

  @Test
  void reportsAnException() {
    Finding finding = assertBreaks(check(OddLocks.ThrowsOnRelease.class), Property.EXCEPTION);

    assertThat(finding.trace()).extracting(TraceStep::file).containsExactly("OddLocks.java");
  }

  @Test
  void nothingRunIsNoPass() {
    assertInconclusive(check(OddLocks.Exits.class), "ended early");
    assertInconclusive(check(OddLocks.CannotBeCreated.class), "no licence");
  }

  @Test
  void theTimeLimitIsNoFinding() {
    Settings settings = Samples.quick(directory).withTimeLimit(Duration.ofSeconds(1));

    assertInconclusive(
        ENGINE.check(Samples.subject(OddLocks.Oversleeps.class, directory), settings),
        "time limit");
  }

  private Evidence check(Class<?> lock) {
    return ENGINE.check(Samples.subject(lock, directory), Samples.quick(directory));
  }

  /** Sampling can miss a race, so this tries harder if it has to. */
  private Evidence hunt(Class<?> lock) {
    Evidence quick = check(lock);
    return quick.findings().isEmpty()
        ? ENGINE.check(
            Samples.subject(lock, directory), Samples.quick(directory).withEffort(Effort.NORMAL))
        : quick;
  }
}
