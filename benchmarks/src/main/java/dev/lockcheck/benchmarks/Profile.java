package dev.lockcheck.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** How much to measure, and for how long. */
enum Profile {
  /** Every case that a target needs, and every lock with an empty section. */
  SHORT(1, 200, 1_200),
  /** Every lock under every load. */
  FULL(3, 1_000, 3_000);

  static final int WARMUPS = 2;

  final int forks;
  final int warmupMillis;
  final int measureMillis;

  Profile(int forks, int warmupMillis, int measureMillis) {
    this.forks = forks;
    this.warmupMillis = warmupMillis;
    this.measureMillis = measureMillis;
  }

  /**
   * The cases in order, some of them five times. A fast lock with an empty section can run at half
   * speed for seconds on a shared host, so one short sample of it does not settle a target.
   */
  List<Case> schedule(List<Case> cases) {
    List<Case> again = cases.stream().filter(this::repeats).toList();
    return Stream.of(again, again, cases, again, again).flatMap(List::stream).toList();
  }

  private boolean repeats(Case subject) {
    return this == SHORT
        && subject.work() == Work.NONE
        && subject.lock().family == Contender.Family.UNFAIR
        && isNeeded(subject);
  }

  private static boolean isNeeded(Case subject) {
    return Target.ALL.stream().anyMatch(target -> target.needs(subject));
  }

  boolean covers(Case subject) {
    return this == FULL || subject.work() == Work.NONE || isNeeded(subject);
  }
}
