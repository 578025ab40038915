package dev.lockcheck.contract;

import static dev.lockcheck.contract.MemoryModel.JAVA;
import static dev.lockcheck.contract.MemoryModel.SC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Check.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class EvidenceTest {
  private static final Check PROOF = check(JAVA, true, 9, Status.CLEAN);

  @Test
  void onlyAnExhaustiveSearchUnderTheAskedModelVerifies() {
    assertThat(verdict(PROOF)).isEqualTo(Verdict.VERIFIED);
    assertThat(verdict(check(JAVA, false, 9, Status.CLEAN))).isEqualTo(Verdict.PASSED);
    assertThat(verdict(check(SC, true, 9, Status.CLEAN))).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void nothingCheckedIsNoSuccess() {
    assertThat(verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(check(JAVA, true, 9, Status.SKIPPED))).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(check(JAVA, false, 0, Status.CLEAN))).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(Verdict.worstOf(List.of())).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void theWorstCheckDecides() {
    Check cutShort = check(JAVA, false, 9, Status.INCOMPLETE);
    assertThat(verdict(PROOF, cutShort)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(PROOF, cutShort, check(SC, false, 9, Status.VIOLATED)))
        .isEqualTo(Verdict.VIOLATED);
  }

  private static Verdict verdict(Check... checks) {
    return new Evidence(List.of(checks), List.of(), List.of()).verdict(JAVA);
  }

  private static Check check(MemoryModel memory, boolean exhaustive, long states, Status status) {
    return new Check("engine", "scenario", memory, 2, 1, exhaustive, states, 1, status, "");
  }
}
