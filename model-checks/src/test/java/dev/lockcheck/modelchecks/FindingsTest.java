package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class FindingsTest {
  @Test
  void theReleaseThatMissesItsSuccessorIsShownWithTwoThreadsAndOneFoldedSpin() {
    Finding finding = finding("McsLeavesEarly", KnownLocks.settings(3, 2));

    assertThat(finding.summary()).matches("thread [AB] spins for ever at McsLeavesEarly.java:20");
    assertThat(finding.trace()).extracting(TraceStep::thread).containsOnly("A", "B");
    assertThat(finding.trace())
        .filteredOn(step -> step.line() == 26)
        .singleElement()
        .matches(step -> step.action().contains("fails"));
    assertThat(finding.trace())
        .filteredOn(step -> step.line() == 20)
        .singleElement()
        .matches(step -> step.action().endsWith("(repeats for ever)"));
    assertThat(finding.notes()).anyMatch(note -> note.contains("also shows under --memory sc"));
  }

  @Test
  void aWeakMemoryBugNamesTheMissedWriteTheMissingEdgeAndACure() {
    Finding finding = finding("TasOpaqueRelease", KnownLocks.settings(3, 2));

    TraceStep stale =
        finding.trace().stream().filter(step -> step.missed() != null).findFirst().orElseThrow();
    assertThat(finding.trace().get(stale.missed().step()).action()).contains("written = true");
    assertThat(finding.notes())
        .anyMatch(
            note ->
                note.matches(
                    "The missing edge is from .*java:23, opaque.* to .*java:19, acquire.*"))
        .anyMatch(
            note ->
                note.startsWith(
                    "Try: make the store to TasOpaqueRelease.held at TasOpaqueRelease.java:23 release."));
  }

  @Test
  void aWidenedCounterIsReplayedToItsRealValue() {
    Finding finding = finding("StopsTrying", KnownLocks.settings(2, 1));

    assertThat(finding.trace())
        .anyMatch(step -> step.action().matches("goes on like this for 99\\d more steps"));
  }

  @Test
  void overtakingIsAFindingOnlyWhereOrderIsExpected() {
    Settings settings = KnownLocks.settings(2, 1);

    assertThat(check("CountingSpin", settings).findings()).isEmpty();
    assertThat(finding("CountingSpin", settings.withExpectFifo(true)).property())
        .isEqualTo(Property.FAIRNESS);
    assertThat(check("ClhTextbook", settings.withExpectFifo(true)).findings()).isEmpty();
  }

  @Test
  void aLockForTwoThreadsGetsAHint() {
    assertThat(finding("PetersonVolatile", KnownLocks.settings(3, 1)).notes())
        .anyMatch(note -> note.contains("--threads 2"));
  }

  @Test
  void unmodelledCodeIsNamedAndNeverRun() {
    Evidence evidence = check("WritesAFile", KnownLocks.settings(2, 1));

    assertThat(evidence.checks())
        .singleElement()
        .extracting(Check::detail)
        .asString()
        .contains("WritesAFile.java:6");
    assertThat(Path.of("WritesAFile.lock")).doesNotExist();
  }

  @Test
  void aTimeLimitIsInconclusiveAndSaysSo() {
    Evidence evidence =
        check("McsTextbook", KnownLocks.settings(3, 2).withTimeLimit(Duration.ZERO));

    assertThat(evidence.verdict(MemoryModel.JAVA)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(evidence.checks()).anyMatch(check -> check.detail().contains("time limit"));
  }

  private static Evidence check(String lock, Settings settings) {
    return new ExplorerEngine().check(KnownLocks.named(lock), settings);
  }

  private static Finding finding(String lock, Settings settings) {
    return check(lock, settings).findings().get(0);
  }
}
