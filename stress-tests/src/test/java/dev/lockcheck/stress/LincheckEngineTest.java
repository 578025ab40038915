package dev.lockcheck.stress;

import static dev.lockcheck.stress.Samples.assertBreaks;
import static dev.lockcheck.stress.Samples.assertInconclusive;
import static dev.lockcheck.stress.Samples.assertPasses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Property;
import dev.lockcheck.pitfalls.CheckThenSet;
import dev.lockcheck.pitfalls.LostWakeUp;
import dev.lockcheck.pitfalls.McsLeavesEarly;
import dev.lockcheck.pitfalls.ReaderLooksOnce;
import dev.lockcheck.pitfalls.mended.Mcs;
import dev.lockcheck.stress.lincheck.LincheckEngine;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All the locks go in one batch, as starting Lincheck costs more than checking them. */
class LincheckEngineTest {
  private static Map<Class<?>, Evidence> results;
  private static Map<Class<?>, Evidence> odd;

  @BeforeAll
  static void check(@TempDir Path directory) {
    Engine engine = new LincheckEngine();
    results =
        Samples.checkAll(
            engine,
            directory,
            Mcs.class,
            CheckThenSet.class,
            McsLeavesEarly.class,
            LostWakeUp.class,
            ReaderLooksOnce.class);
    odd =
        Samples.checkAll(
            engine,
            directory,
            OddLocks.Exits.class,
            OddLocks.ThrowsOnRelease.class,
            OddLocks.WaitsForTheClock.class,
            OddLocks.BacksOff.class,
            OddLocks.BacksOffForAges.class,
            OddLocks.CannotBeCreated.class);
  }

  @Test
  void passesMcsInBothModesAndCountsItsSamples() {
    assertPasses(results.get(Mcs.class));
    assertThat(results.get(Mcs.class).checks())
        .allMatch(check -> check.status() == Status.CLEAN && check.states() > 0)
        .noneMatch(Check::exhaustive)
        .extracting(Check::scenario)
        .containsExactly(
            "counter, model checking",
            "ledger, model checking",
            "counter, stress",
            "ledger, stress");
  }

  @Test
  void showsBothThreadsPassingTheCheck() {
    Finding finding = assertBreaks(results.get(CheckThenSet.class), Property.EXCLUSION);

    assertThat(finding.trace())
        .filteredOn(step -> step.file().equals("CheckThenSet.java"))
        .extracting(step -> step.thread() + " " + step.action())
        .contains("A held.get(): false", "B held.get(): false");
  }

  @Test
  void findsTheStrandedSuccessor() {
    Finding finding = assertBreaks(results.get(McsLeavesEarly.class), Property.PROGRESS);

    assertThat(finding.summary()).contains("McsLeavesEarly.java:");
    assertThat(finding.trace()).hasSizeBetween(10, 50);
  }

  @Test
  void findsALostWakeUp() {
    assertBreaks(results.get(LostWakeUp.class), Property.PROGRESS);
  }

  @Test
  void drivesTheReadSide() {
    assertThat(assertBreaks(results.get(ReaderLooksOnce.class), Property.EXCLUSION).scenario())
        .startsWith("ledger");
  }

  @Test
  void aLockThatAlwaysThrowsIsNotItsOwnSpecification() {
    assertThat(assertBreaks(odd.get(OddLocks.ThrowsOnRelease.class), Property.EXCEPTION).summary())
        .contains("not yours");
  }

  @Test
  void aLongBackoffIsNoHang() {
    assertPasses(odd.get(OddLocks.BacksOff.class));
    assertThat(odd.get(OddLocks.BacksOff.class).checks()).allMatch(c -> c.status() == Status.CLEAN);
  }

  @ParameterizedTest
  @ValueSource(classes = {OddLocks.WaitsForTheClock.class, OddLocks.BacksOffForAges.class})
  void leavesToStressWhatTheModelCheckerCannotJudge(Class<?> lock) {
    assertPasses(odd.get(lock));
    assertThat(odd.get(lock).checks())
        .extracting(Check::status)
        .containsExactly(Status.SKIPPED, Status.SKIPPED, Status.CLEAN, Status.CLEAN);
  }

  @Test
  void nothingRunIsNoPass() {
    assertInconclusive(odd.get(OddLocks.Exits.class), "ended early");
    assertInconclusive(odd.get(OddLocks.CannotBeCreated.class), "no licence");
  }
}
