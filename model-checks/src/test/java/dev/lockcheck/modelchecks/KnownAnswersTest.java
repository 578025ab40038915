package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class KnownAnswersTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/known/answers.csv")
  void getsItsAnswerUnderBothModels(String lock, int threads, int rounds, String sc, String java) {
    Settings settings = KnownLocks.settings(threads, rounds);
    expect(lock, settings.withMemory(MemoryModel.SC), sc);
    expect(lock, settings.withMemory(MemoryModel.JAVA), java);
  }

  private static void expect(String lock, Settings settings, String answer) {
    Evidence evidence = new ExplorerEngine().check(KnownLocks.named(lock), settings);
    Verdict expected =
        answer.equals("ok")
            ? Verdict.VERIFIED
            : answer.equals("inconclusive") ? Verdict.INCONCLUSIVE : Verdict.VIOLATED;
    assertThat(evidence.verdict(settings.memory()))
        .as("%s: %s", settings.memory(), evidence.checks())
        .isEqualTo(expected);
    for (Finding finding : evidence.findings()) {
      assertThat(finding.property().id()).as(finding.summary()).matches(answer);
      assertThat(finding.trace())
          .anyMatch(step -> step.file().equals(lock + ".java") && step.line() > 0);
    }
  }
}
