package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Verdict;
import java.util.Set;

/** How the two engines' answers for one lock relate. */
enum Agreement {
  BOTH_VERIFY,
  BOTH_FIND_IT_BROKEN,
  /** The explorer found it broken in a scenario, or by a rule, that JPF does not have. */
  BEYOND_JPF,
  INCONCLUSIVE,
  EXPLORER_MISSES_IT,
  JPF_MISSES_IT;

  /** The explorer's names for JPF's {@code try-lock} and {@code timed-lock}, at 2 x 1. */
  private static final Set<String> ATTEMPTS =
      Set.of("try-lock", "try-lock-while-held", "timeouts", "timeouts-while-held");

  /** The explorer has every scenario in which JPF can have a finding. */
  static Agreement of(Evidence explorer, Evidence jpf) {
    Verdict first = explorer.verdict(MemoryModel.SC);
    Verdict second = jpf.verdict(MemoryModel.SC);
    if (first == Verdict.INCONCLUSIVE || second == Verdict.INCONCLUSIVE) {
      return INCONCLUSIVE;
    }
    if (first == Verdict.VERIFIED) {
      return second == Verdict.VERIFIED ? BOTH_VERIFY : EXPLORER_MISSES_IT;
    }
    if (second == Verdict.VIOLATED) {
      return BOTH_FIND_IT_BROKEN;
    }
    return explorer.findings().stream().anyMatch(finding -> jpfLooksFor(finding, explorer))
        ? JPF_MISSES_IT
        : BEYOND_JPF;
  }

  private static boolean jpfLooksFor(Finding finding, Evidence explorer) {
    boolean sameRule =
        switch (finding.property()) {
          case EXCLUSION, PROGRESS, EXCEPTION -> true;
          // Of an attempt, JPF asks only that it returns.
          case CONTRACT -> finding.summary().contains("for ever");
          default -> false;
        };
    return sameRule
        && explorer.checks().stream()
            .filter(check -> check.scenario().equals(finding.scenario()))
            .filter(check -> check.status() == Check.Status.VIOLATED)
            .anyMatch(Agreement::jpfRuns);
  }

  private static boolean jpfRuns(Check check) {
    return check.scenario().equals(Scenario.CONTENTION)
        || (ATTEMPTS.contains(check.scenario()) && check.threads() <= 2 && check.rounds() <= 1);
  }
}
