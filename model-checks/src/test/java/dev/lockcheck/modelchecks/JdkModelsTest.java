package dev.lockcheck.modelchecks;

import static dev.lockcheck.contract.MemoryModel.JAVA;
import static dev.lockcheck.contract.MemoryModel.SC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Locks whose verdict depends on a detail of the JDK. The answers are model-labelled. */
class JdkModelsTest {
  @ParameterizedTest
  @CsvSource({
    "HandoffInterruptLock, progress, for ever",
    "WaitSplitLock, exception, IllegalArgumentException",
    "UpdaterPrivateLock, exception, IllegalAccessException",
    "UpdaterInConstructor, exception, must be a volatile",
    "LateInitialiser, exception, NumberFormatException",
    "InheritsToken, exclusion, enters",
    "ComputedOwnerText, progress, spins"
  })
  void findsWhatTheJvmWouldShow(String lock, String property, String summary) {
    Finding finding = JdkLocks.audit(lock, 2, JAVA).findings().get(0);
    assertThat(finding.property().id()).isEqualTo(property);
    assertThat(finding.summary()).contains(summary);
    assertThat(finding.trace()).anyMatch(step -> step.file().equals(lock + ".java"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"HandoffPassesOn", "NotifiesOne"})
  void losesNoNotificationToAnInterrupt(String lock) {
    assertThat(JdkLocks.audit(lock, 3, SC).verdict(SC)).isEqualTo(Verdict.VERIFIED);
  }

  @Test
  void anInitialiserThatCannotBeFollowedIsNoFinding() {
    assertThat(JdkLocks.audit("InitialiserReadsFile", 2, SC).verdict(SC))
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void addingToALongAdderIsOnlyARelease() {
    assertThat(JdkLocks.audit("AdderReaders", 2, SC).verdict(SC)).isEqualTo(Verdict.VERIFIED);
    assertThat(JdkLocks.audit("AdderReaders", 2, JAVA).verdict(JAVA)).isEqualTo(Verdict.VIOLATED);
  }
}
