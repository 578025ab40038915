package dev.lockcheck.explorer.state;

/**
 * What a step did from its first read that could race. See {@code search.RacingReads}, which
 * decides from it whether the volatile order may stay total.
 */
public final class Race {
  /** How many choices the step had made before that read. */
  public final int choicesBefore;

  /** Whether it read a write that does not happen-before the read, even afterwards. */
  public boolean raced;

  /** Whether it read any write that the thread had not seen before. */
  public boolean learned;

  /** Whether it made a volatile access or an update, whose choices the total order may limit. */
  public boolean ordered;

  public Race(int choicesBefore) {
    this.choicesBefore = choicesBefore;
  }
}
