package dev.lockcheck.modelchecks.race;

/** The named races, as goals over every thread's {@link RaceProgress}. */
public enum McsRace {
  SIMULTANEOUS_ACQUIRE(
      "simultaneous-acquire", "two threads have swapped the tail and the queue is not yet linked"),
  RELEASE_WHILE_ENQUEUE(
      "release-while-enqueue",
      "the releaser sees no successor, its CAS on the tail fails, it waits for the link and then"
          + " hands over");

  private final String scenario;
  private final String description;

  McsRace(String scenario, String description) {
    this.scenario = scenario;
    this.description = description;
  }

  /** The name of the check. */
  public String scenario() {
    return scenario;
  }

  /** What reaching the goal shows, as a clause for a report. */
  public String description() {
    return description;
  }

  /** Whether the goal holds now. It does not last, so ask after every access. */
  public boolean reached(int... threads) {
    return switch (this) {
      case SIMULTANEOUS_ACQUIRE -> swappedButUnlinked(threads);
      case RELEASE_WHILE_ENQUEUE -> RaceProgress.any(threads, Stage.HANDED_OVER);
    };
  }

  /** Whether the threads are in the race now, whatever comes of it. */
  public boolean underWay(int... threads) {
    return switch (this) {
      case SIMULTANEOUS_ACQUIRE -> swappedButUnlinked(threads);
      case RELEASE_WHILE_ENQUEUE ->
          RaceProgress.any(threads, Stage.TAIL_MOVED) && RaceProgress.any(threads, Stage.UNLINKED);
    };
  }

  private static boolean swappedButUnlinked(int[] threads) {
    for (int behind = 0; behind < threads.length; behind++) {
      for (int ahead = 0; ahead < threads.length; ahead++) {
        if (ahead != behind && isUnlinkedBehind(threads[behind], threads[ahead])) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isUnlinkedBehind(int behind, int ahead) {
    Stage other = RaceProgress.stage(ahead);
    return RaceProgress.stage(behind) == Stage.UNLINKED
        && (other == Stage.FIRST || other == Stage.UNLINKED)
        && RaceProgress.first(behind) == RaceProgress.first(ahead);
  }
}
