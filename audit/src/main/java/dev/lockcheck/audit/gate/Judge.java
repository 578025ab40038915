package dev.lockcheck.audit.gate;

import dev.lockcheck.audit.gate.Cell.Result;
import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Verdict;
import java.util.List;
import java.util.Optional;

/** The gate's rules: what each engine must have said. */
final class Judge {
  static final String AGREEMENT = "explorer = jpf";

  private Judge() {}

  static Cell run(Entry entry, Task task, Evidence evidence) {
    if (evidence.findings().isEmpty()
        && evidence.checks().stream().allMatch(check -> check.status() == Status.SKIPPED)) {
      // JPF alone is the user's to install. The others ship with lockcheck, and must run.
      boolean optional = task.engine().equals(Engines.JPF);
      String reason = evidence.checks().get(0).detail();
      return optional
          ? new Cell(task.engine(), Result.SKIPPED, "skipped", reason, evidence)
          : incomplete(task.engine(), reason, evidence);
    }
    return entry.role() == Entry.Role.PITFALL
        ? mustCatch(entry, task, evidence)
        : mustPass(task, evidence);
  }

  /** Compares the two model checkers on each scenario that both finished at the same bounds. */
  static Cell agreement(Evidence explorer, Evidence jpf) {
    int compared = 0;
    for (Check theirs : finished(jpf)) {
      for (Check ours : finished(explorer)) {
        if (!sameScenario(ours, theirs)) {
          continue;
        }
        if (ours.status() != theirs.status()) {
          String reason =
              "under sc, '%s' is %s on the explorer and %s on JPF"
                  .formatted(ours.scenario(), ours.status().id(), theirs.status().id());
          return new Cell(AGREEMENT, Result.FAILED, "DISAGREE", reason, explorer);
        }
        compared++;
      }
    }
    Optional<String> unfinished = unfinished(explorer);
    if (unfinished.isPresent()) {
      return incomplete(AGREEMENT, unfinished.get(), explorer);
    }
    if (compared == 0) {
      return incomplete(AGREEMENT, "the explorer and JPF finished no scenario in common", explorer);
    }
    if (explorer.findings().isEmpty() != jpf.findings().isEmpty()) {
      String reason = "under sc, only one of the explorer and JPF has a finding";
      return new Cell(AGREEMENT, Result.FAILED, "DISAGREE", reason, explorer);
    }
    return new Cell(AGREEMENT, Result.PASSED, "agree", "scenarios compared: " + compared, explorer);
  }

  private static Cell mustPass(Task task, Evidence evidence) {
    String engine = task.engine();
    LockResult result = new LockResult("", "", List.of(), task.memory(), evidence);
    Verdict verdict = result.verdict();
    if (verdict == Verdict.VIOLATED) {
      return new Cell(engine, Result.FAILED, "VIOLATED", result.summary(), evidence);
    }
    if (verdict == Verdict.VERIFIED) {
      return new Cell(
          engine, Result.PASSED, "verified " + task.bounds(), result.summary(), evidence);
    }
    if (verdict == Verdict.PASSED && Engines.SAMPLING.contains(engine)) {
      return new Cell(engine, Result.PASSED, "passed", result.summary(), evidence);
    }
    String reason = verdict == Verdict.PASSED ? "the search was not exhaustive" : result.summary();
    return incomplete(engine, reason, evidence);
  }

  private static Cell mustCatch(Entry entry, Task task, Evidence evidence) {
    Optional<String> unfinished = unfinished(evidence);
    if (unfinished.isPresent()) {
      return incomplete(task.engine(), unfinished.get(), evidence);
    }
    for (Finding finding : evidence.findings()) {
      if (entry.breaks().contains(finding.property().id())) {
        String reason = finding.property().id() + ": " + finding.summary();
        return new Cell(task.engine(), Result.PASSED, "caught", reason, evidence);
      }
    }
    String reason =
        "the pitfall breaks %s, but the engine found %s"
            .formatted(
                String.join(" or ", entry.breaks().stream().sorted().toList()),
                evidence.findings().isEmpty()
                    ? "nothing"
                    : "it to break " + evidence.findings().get(0).property().id());
    return new Cell(task.engine(), Result.FAILED, "MISSED", reason, evidence);
  }

  private static Cell incomplete(String column, String reason, Evidence evidence) {
    return new Cell(column, Result.INCOMPLETE, "INCOMPLETE", reason, evidence);
  }

  private static Optional<String> unfinished(Evidence evidence) {
    return evidence.checks().stream()
        .filter(check -> check.status() == Status.INCOMPLETE)
        .map(check -> check.scenario() + ": " + check.detail())
        .findFirst();
  }

  private static List<Check> finished(Evidence evidence) {
    return evidence.checks().stream()
        .filter(check -> check.status() == Status.CLEAN || check.status() == Status.VIOLATED)
        .toList();
  }

  private static boolean sameScenario(Check first, Check second) {
    return first.scenario().equals(second.scenario())
        && first.memory() == second.memory()
        && first.threads() == second.threads()
        && first.rounds() == second.rounds();
  }
}
