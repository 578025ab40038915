package dev.lockcheck.contract;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What is known of a lock once the engines have run. */
public enum Verdict {
  /** An exhaustive search finished with no finding, within the stated bounds. */
  VERIFIED(0),
  /** Only sampling engines ran, and they found nothing. */
  PASSED(0),
  /** There is a finding. */
  VIOLATED(1),
  /** A limit was reached, something is not modelled, or an engine ran nothing. */
  INCONCLUSIVE(3);

  private final int exitCode;

  Verdict(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The verdict on several locks together. Nothing checked is never a success. */
  public static Verdict worstOf(Collection<Verdict> verdicts) {
    return List.of(VIOLATED, INCONCLUSIVE, PASSED, VERIFIED).stream()
        .filter(verdicts::contains)
        .findFirst()
        .orElse(INCONCLUSIVE);
  }
}
