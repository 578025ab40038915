package dev.lockcheck.audit.gate;

import dev.lockcheck.contract.Evidence;
import java.util.Locale;

/**
 * The gate's judgement of one lock in one column.
 *
 * @param label a word or two for the table
 * @param reason a sentence on why
 */
record Cell(String column, Result result, String label, String reason, Evidence evidence) {
  /** From best to worst. */
  enum Result {
    PASSED,
    SKIPPED,
    INCOMPLETE,
    FAILED;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  boolean stopsTheGate() {
    return result == Result.INCOMPLETE || result == Result.FAILED;
  }

  /** The cell for two runs in the same column. */
  Cell and(Cell other) {
    Cell worse = other.result.compareTo(result) > 0 ? other : this;
    boolean bothPassed = worse.result == Result.PASSED;
    return new Cell(
        column,
        worse.result,
        bothPassed && !label.equals(other.label) ? label + ", " + other.label : worse.label,
        bothPassed ? reason + "; " + other.reason : worse.reason,
        evidence.plus(other.evidence));
  }
}
