package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Trait;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.locks.AndersonLock;
import dev.lockcheck.locks.BackoffLock;
import dev.lockcheck.locks.K42Lock;
import dev.lockcheck.locks.McsLock;
import dev.lockcheck.locks.TasLock;
import dev.lockcheck.locks.TicketLock;
import dev.lockcheck.locks.TtasLock;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the gate does not assert of our own locks: their order, and that MCS meets its races. */
class ClassicLocksTest {
  @ParameterizedTest
  @ValueSource(classes = {TasLock.class, TtasLock.class, BackoffLock.class})
  void aFlagLockCanBeOvertaken(Class<?> lock) {
    Trait fifo = fifo(verified(lock));

    assertThat(fifo.holds()).isFalse();
    assertThat(fifo.trace()).anyMatch(step -> step.action().contains("B is now waiting"));
  }

  @ParameterizedTest
  @ValueSource(classes = {TicketLock.class, McsLock.class, K42Lock.class})
  void aQueueLockKeepsOrderAndMcsSurvivesBothRaces(Class<?> lock) {
    Evidence evidence = verified(lock);

    assertThat(fifo(evidence).holds()).isTrue();
    assertThat(evidence.checks())
        .filteredOn(
            check ->
                check.status() == Check.Status.CLEAN
                    && check.detail().startsWith("reached and survived"))
        .extracting(Check::scenario)
        .isEqualTo(
            lock == TicketLock.class
                ? List.of()
                : List.of("simultaneous-acquire", "release-while-enqueue"));
  }

  @Test
  void andersonsLockIsSafeWithMoreThreadsThanSlots() {
    Subject oneSlot =
        KnownLocks.of(
            AndersonLock.class,
            "new dev.lockcheck.locks.AndersonLock(dev.lockcheck.locks.WaitPolicy.PARK, 1)");

    try (LockSearch search = new LockSearch(oneSlot, KnownLocks.settings(3, 1))) {
      assertThat(search.explore(search.query(Plan.contention(3, 1))).ending())
          .isEqualTo(Result.Ending.EXHAUSTED);
    }
  }

  private static Evidence verified(Class<?> lock) {
    Evidence evidence = new ExplorerEngine().check(KnownLocks.of(lock), KnownLocks.settings(2, 2));
    assertThat(evidence.verdict(MemoryModel.JAVA))
        .as(
            () ->
                evidence.findings().stream()
                    .map(ClassicLocksTest::schedule)
                    .collect(Collectors.joining()))
        .isEqualTo(Verdict.VERIFIED);
    return evidence;
  }

  private static String schedule(Finding finding) {
    return finding.trace().stream()
        .map(
            step ->
                "  %s  %s:%d  %s%n"
                    .formatted(step.thread(), step.file(), step.line(), step.action()))
        .collect(Collectors.joining("", finding.summary() + System.lineSeparator(), ""));
  }

  private static Trait fifo(Evidence evidence) {
    return evidence.traits().stream()
        .filter(trait -> trait.name().equals("fifo"))
        .findFirst()
        .orElseThrow();
  }
}
