package dev.lockcheck.contract;

import java.util.Locale;

/**
 * One scenario on one engine.
 *
 * @param exhaustive whether every schedule within the bounds was covered
 * @param states states stored by an exhaustive engine, or samples taken by a sampling one
 * @param detail why the check is incomplete or skipped, or any further bounds and figures
 */
public record Check(
    String engine,
    String scenario,
    MemoryModel memory,
    int threads,
    int rounds,
    boolean exhaustive,
    long states,
    long millis,
    Status status,
    String detail) {

  public Check withDetail(String detail) {
    return new Check(
        engine, scenario, memory, threads, rounds, exhaustive, states, millis, status, detail);
  }

  /** How a check ended. */
  public enum Status {
    /** It ran to its end and found nothing. */
    CLEAN,
    /** It has a finding. */
    VIOLATED,
    /** It was needed and did not finish, so the verdict cannot be a success. */
    INCOMPLETE,
    /** It was left out for a stated reason, and counts for nothing. */
    SKIPPED;

    /** The name used in reports. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
