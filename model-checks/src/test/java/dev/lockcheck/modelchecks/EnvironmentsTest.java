package dev.lockcheck.modelchecks;

import static dev.lockcheck.contract.MemoryModel.JAVA;
import static dev.lockcheck.contract.MemoryModel.SC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.explorer.Environment;
import dev.lockcheck.explorer.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locks that read their environment. The answers are model-labelled. */
class EnvironmentsTest {
  @ParameterizedTest
  @CsvSource({
    "AssertCasLock, 2, exclusion, assert disabled",
    "GivesUpAlone, 2, exclusion, one processor",
    "NeedsBoth, 2, exclusion, assert disabled and one processor",
    "BoxedIdLock, 2, progress, thread ids over 127",
    "IndexedAndBoxed, 2, progress, thread ids over 127",
    "OwnerByShortId, 2, exclusion, large thread ids that are equal in their low bits",
    "CountsBySlot, 2, exception, large thread ids that are equal in their low bits",
    "OwnerByName, 2, exclusion, equal thread names",
    "OwnerByHash, 2, exclusion, equal identity hash codes",
    "HashSlotRwLock, 3, exclusion, identity hash codes that are equal in their low bits"
  })
  void aFindingSaysWhatItNeeds(String lock, int threads, String property, String needs) {
    Finding finding = JdkLocks.audit(lock, threads, SC).findings().get(0);
    assertThat(finding.property().id()).isEqualTo(property);
    assertThat(finding.notes()).contains("This needs a JVM with " + needs + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MapOfHolders | ''",
        "OwnerById | also with large thread ids that are equal in their low bits, with large thread ids that are equal modulo small primes",
        "ChecksItself | also with assert disabled, with one processor, with two processors, with six processors, and with these combined"
      })
  void aCleanCheckSaysWhatElseItCovered(String lock, String detail) {
    assertThat(verifiedContention(JdkLocks.audit(lock, 2, SC))).isEqualTo(detail);
  }

  @Test
  void idsThatIndexASmallArrayGetANote() {
    assertThat(verifiedContention(JdkLocks.audit("IndexedById", 2, SC)))
        .contains("assumes that thread ids are small", "IndexedById.java:12")
        .doesNotContain("also with");
  }

  @Test
  void numbersParsedFromNamesGetANote() {
    Evidence evidence =
        new ExplorerEngine()
            .check(KnownLocks.named("PetersonNameCount"), KnownLocks.settings(2, 1).withMemory(SC));
    assertThat(verifiedContention(evidence)).contains("assumes that threads are named Thread-0");
  }

  @Test
  void aCureIsSoughtWhereTheBugShows() {
    assertThat(JdkLocks.audit("OpaqueWhenAlone", 2, JAVA).findings().get(0).notes())
        .anyMatch(note -> note.matches("Try: make the store .* release.* with one processor\\."));
  }

  @Test
  void aQueryForOneEnvironmentSaysWhatItLeftOut() {
    try (LockSearch search =
        new LockSearch(JdkLocks.named("AssertCasLock"), KnownLocks.settings(2, 1))) {
      Result result =
          search.explore(search.query(Plan.contention(2, 1)).environment(Environment.USUAL));
      assertThat(result.ending()).isEqualTo(Result.Ending.EXHAUSTED);
      assertThat(result.assumptions()).containsExactly("assert is enabled");
    }
  }

  private static String verifiedContention(Evidence evidence) {
    assertThat(evidence.verdict(SC)).as("%s", evidence).isEqualTo(Verdict.VERIFIED);
    return evidence.checks().get(0).detail();
  }
}
