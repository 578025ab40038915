package dev.lockcheck.stress.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings.Effort;
import dev.lockcheck.contract.Verdict;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupervisorTest {
  private static final LockJob JOB =
      new LockJob("", Set.of(), Set.of(), 2, 2, Effort.QUICK, 60_000);

  @Test
  void aScenarioThatTookNoSamplesIsIncomplete() {
    Evidence evidence = run((end, samples) -> Sampled.clean("all is well"));

    assertThat(evidence.checks()).extracting(Check::status).containsExactly(Status.INCOMPLETE);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        OutOfMemoryError.class,
        NoClassDefFoundError.class,
        ArrayIndexOutOfBoundsException.class
      })
  void whatTheHarnessMayHaveCausedIsNoFinding(Class<? extends Throwable> type) throws Exception {
    Throwable thrown = type.getConstructor().newInstance();

    Evidence evidence = run((end, samples) -> Sampled.threw(thrown, List.of()));

    assertThat(evidence.verdict(MemoryModel.JAVA)).isEqualTo(Verdict.INCONCLUSIVE);
  }

  private static Evidence run(Scenario.Sampler sampler) {
    return Supervisor.run("test", JOB, List.of(new Scenario("s", MemoryModel.JAVA, 2, 1, sampler)));
  }
}
