package dev.lockcheck.audit.gate;

import dev.lockcheck.audit.gate.Cell.Result;
import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Map<String, Status> ours = outcomes(explorer);
    Map<String, Status> theirs = outcomes(jpf);
    List<String> common = ours.keySet().stream().filter(theirs::containsKey).toList();
    for (String scenario : common) {
      if (ours.get(scenario) != theirs.get(scenario)) {
        String finder = ours.get(scenario) == Status.VIOLATED ? "the explorer" : "JPF";
        return disagreement("only " + finder + " finds " + scenario + " violated", explorer);
      }
    }
    Optional<String> unfinished = unfinished(explorer).or(() -> unfinished(jpf));
    if (unfinished.isPresent()) {
      return incomplete(AGREEMENT, unfinished.get(), explorer);
    }
    boolean broken = !explorer.findings().isEmpty();
    if (broken == jpf.findings().isEmpty()) {
      return disagreement("only " + (broken ? "the explorer" : "JPF") + " has a finding", explorer);
    }
    // Each stops at its first finding, so on a broken lock they may have no scenario in common.
    if (!broken && common.isEmpty()) {
      return incomplete(AGREEMENT, "the explorer and JPF finished no scenario in common", explorer);
    }
    String reason = broken ? "both have a finding" : "compared: " + String.join(", ", common);
    return new Cell(AGREEMENT, Result.PASSED, "agree", reason, explorer);
  }

  private static Cell disagreement(String reason, Evidence explorer) {
    return new Cell(AGREEMENT, Result.FAILED, "DISAGREE", "under sc, " + reason, explorer);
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

  /** A scenario may take several searches at one size; it is violated if any of them is. */
  private static Map<String, Status> outcomes(Evidence evidence) {
    Map<String, Status> outcomes = new LinkedHashMap<>();
    for (Check check : evidence.checks()) {
      String scenario = check.scenario() + " at " + check.threads() + " x " + check.rounds();
      if (check.status() == Status.VIOLATED) {
        outcomes.put(scenario, Status.VIOLATED);
      } else if (check.status() == Status.CLEAN) {
        outcomes.putIfAbsent(scenario, Status.CLEAN);
      }
    }
    return outcomes;
  }
}
