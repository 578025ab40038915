package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Verdict;
import java.util.Locale;

/**
 * A lock with one fault put in, and what an audit made of it.
 *
 * @param place the source file and line
 * @param change what was done there
 * @param detail the finding that killed it, or why the audit did not finish
 */
public record Mutant(String place, String change, Fate fate, String detail) {
  /** Only a finding kills, and only a finished search lets a mutant survive. */
  public enum Fate {
    KILLED,
    SURVIVED,
    INCONCLUSIVE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Mutant judged(String place, String change, Evidence evidence) {
    if (!evidence.findings().isEmpty()) {
      Finding finding = evidence.findings().get(0);
      return new Mutant(
          place, change, Fate.KILLED, finding.property().id() + ": " + finding.summary());
    }
    if (evidence.verdict(MemoryModel.JAVA) == Verdict.VERIFIED) {
      return new Mutant(place, change, Fate.SURVIVED, "");
    }
    String reason =
        evidence.checks().stream()
            .filter(check -> check.status() == Check.Status.INCOMPLETE)
            .map(check -> check.scenario() + ": " + check.detail())
            .findFirst()
            .orElse("the audit ran nothing");
    return new Mutant(place, change, Fate.INCONCLUSIVE, reason);
  }
}
