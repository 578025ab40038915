package dev.lockcheck.contract;

import dev.lockcheck.contract.Check.Status;
import java.util.List;
import java.util.stream.Stream;

/** All that one or more engines learned of one lock. */
public record Evidence(List<Check> checks, List<Finding> findings, List<Trait> traits) {
  public static final Evidence NONE = new Evidence(List.of(), List.of(), List.of());

  public Evidence {
    checks = List.copyOf(checks);
    findings = List.copyOf(findings);
    traits = List.copyOf(traits);
  }

  public Evidence plus(Evidence other) {
    return new Evidence(
        concat(checks, other.checks),
        concat(findings, other.findings),
        concat(traits, other.traits));
  }

  /** The verdict under {@code memory}. A search under {@code sc} proves nothing of Java's model. */
  public Verdict verdict(MemoryModel memory) {
    if (!findings.isEmpty() || has(Status.VIOLATED)) {
      return Verdict.VIOLATED;
    }
    if (has(Status.INCOMPLETE)) {
      return Verdict.INCONCLUSIVE;
    }
    List<Check> clean = checks.stream().filter(c -> c.status() == Status.CLEAN).toList();
    if (clean.stream().anyMatch(c -> c.states() <= 0)) {
      return Verdict.INCONCLUSIVE;
    }
    if (clean.stream().anyMatch(c -> c.exhaustive() && c.memory() == memory)) {
      return Verdict.VERIFIED;
    }
    return clean.stream().anyMatch(c -> !c.exhaustive()) ? Verdict.PASSED : Verdict.INCONCLUSIVE;
  }

  private boolean has(Status status) {
    return checks.stream().anyMatch(c -> c.status() == status);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
