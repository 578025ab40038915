package dev.lockcheck.audit.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.FakeEngine;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** The API's own logic. examples/consumer runs it on the real explorer. */
class LockAuditTest {
  private final FakeEngine explorer = new FakeEngine(Engines.EXPLORER);
  private final FakeEngine lincheck = new FakeEngine(Engines.LINCHECK);
  private final LockAudit audit = auditOf(ReentrantLock.class);

  static class Gate {
    Gate(List<String> unused) {}

    void in() {}

    void out() {}
  }

  private LockAudit auditOf(Class<?> lock) {
    return LockAudit.of(lock, () -> new Engines(List.of(explorer, lincheck)));
  }

  @Test
  void passesItsSettingsOnAndCleansUp() {
    Duration limit = Duration.ofSeconds(7);
    audit
        .rounds(5)
        .threads(4)
        .memory(MemoryModel.SC)
        .timeLimit(limit)
        .expectFifo()
        .assertVerified();
    assertThat(explorer.launches.get(0))
        .extracting(
            Settings::threads,
            Settings::rounds,
            Settings::memory,
            Settings::timeLimit,
            Settings::expectFifo)
        .containsExactly(4, 5, MemoryModel.SC, limit, true);
    assertThat(explorer.launches.get(0).workDirectory()).doesNotExist();
    assertThat(lincheck.launches).isEmpty();
  }

  @Test
  void failsWithTheTraceIfAnyVariantIsBroken() {
    explorer.answers(
        (subject, settings) ->
            subject.variant().equals("true")
                ? explorer.broken(settings, Property.PROGRESS)
                : explorer.clean(settings));
    assertThatThrownBy(audit::assertVerified)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("ReentrantLock(true): VIOLATED", "me.next is null");
  }

  @Test
  void failsWhenInconclusive() {
    explorer.answers((s, settings) -> explorer.ended(settings, "x", Status.INCOMPLETE, "no time"));
    assertThatThrownBy(audit::assertVerified).hasMessageContainingAll("INCONCLUSIVE", "no time");
    assertThatThrownBy(audit::assertPassed).isInstanceOf(AssertionError.class);
  }

  @Test
  void neverTakesSamplingForProof() {
    audit.engines("lincheck").assertPassed();
    assertThatThrownBy(audit.engines("lincheck")::assertVerified).hasMessageContaining("no proof");
  }

  @Test
  void refusesToExpectFifoOfEnginesThatDoNotCheckIt() {
    assertThatThrownBy(audit.engines("lincheck").expectFifo()::assertPassed)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("only the explorer");
    audit.engines("explorer", "lincheck").expectFifo().assertVerified();
  }

  @Test
  void expectsOnlyTheNamedViolation() {
    explorer.answers((subject, settings) -> explorer.broken(settings, Property.PROGRESS));
    audit.assertViolated(Property.PROGRESS);
    assertThatThrownBy(() -> audit.assertViolated(Property.EXCLUSION))
        .hasMessageContaining("Expected a finding of exclusion");
  }

  @Test
  void givesATestForEachScenario() throws Throwable {
    explorer.answers(
        (subject, settings) ->
            explorer
                .ended(settings, "timeouts", Status.CLEAN, "")
                .plus(explorer.ended(settings, "conditions", Status.SKIPPED, "not offered"))
                .plus(explorer.broken(settings, Property.PROGRESS)));
    DynamicContainer lock = (DynamicContainer) audit.tests().findFirst().orElseThrow();
    List<DynamicTest> tests = lock.getChildren().map(DynamicTest.class::cast).toList();
    assertThat(tests).hasSize(4);
    assertThat(tests.get(0).getDisplayName()).contains("timeouts");
    tests.get(0).getExecutable().execute();
    assertThatThrownBy(tests.get(1).getExecutable()::execute)
        .isInstanceOf(TestAbortedException.class);
    assertThatThrownBy(tests.get(2).getExecutable()::execute)
        .hasMessageContaining("me.next is null");
    assertThatThrownBy(tests.get(3).getExecutable()::execute).isInstanceOf(AssertionError.class);
  }

  @Test
  void saysWhatToDoAboutBadInput() {
    assertThatThrownBy(audit.engines("jcstress")::assertPassed)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("dev.lockcheck:stress-tests");
    assertThatThrownBy(() -> audit.threads(1)).hasMessageContaining("from 2");
    assertThatThrownBy(auditOf(Gate.class)::assertVerified).hasMessageContaining("methods()");
    auditOf(Gate.class).methods("in", "out").createdBy("new Gate(null)").assertVerified();
  }
}
