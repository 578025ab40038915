package dev.lockcheck.audit.report;

import dev.lockcheck.audit.report.JUnitXml.Case;
import dev.lockcheck.audit.report.JUnitXml.Outcome;
import dev.lockcheck.contract.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One lock's result as test cases. */
public final class LockSuite {
  private LockSuite() {}

  /** A case for each check, and one for the verdict, which can fail though no single check did. */
  public static JUnitXml.Suite of(LockResult lock) {
    List<Case> cases = new ArrayList<>();
    lock.evidence().checks().forEach(check -> cases.add(testCase(lock, check)));
    Outcome outcome =
        switch (lock.verdict()) {
          case VERIFIED, PASSED -> Outcome.PASSED;
          case VIOLATED -> Outcome.FAILED;
          case INCONCLUSIVE -> Outcome.ERROR;
        };
    cases.add(new Case("verdict", 0, outcome, lock.summary(), LockText.of(lock)));
    return new JUnitXml.Suite(lock.name(), cases);
  }

  private static Case testCase(LockResult lock, Check check) {
    Outcome outcome =
        switch (check.status()) {
          case CLEAN -> check.states() > 0 ? Outcome.PASSED : Outcome.ERROR;
          case VIOLATED -> Outcome.FAILED;
          case INCOMPLETE -> Outcome.ERROR;
          case SKIPPED -> Outcome.SKIPPED;
        };
    String findings =
        lock.evidence().findings().stream()
            .filter(f -> f.engine().equals(check.engine()) && f.scenario().equals(check.scenario()))
            .map(finding -> LockText.finding(lock.name(), finding))
            .collect(Collectors.joining("\n"));
    String text = outcome == Outcome.FAILED && !findings.isEmpty() ? findings : check.detail();
    String name =
        "%s: %s (%s, %s x %s)"
            .formatted(
                check.engine(),
                check.scenario(),
                check.memory().id(),
                check.threads(),
                check.rounds());
    return new Case(name, check.millis(), outcome, text.lines().findFirst().orElse(""), text);
  }
}
