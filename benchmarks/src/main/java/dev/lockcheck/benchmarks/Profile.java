package dev.lockcheck.benchmarks;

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

  boolean covers(Case subject) {
    return this == FULL
        || subject.work() == Work.NONE
        || Target.ALL.stream().anyMatch(target -> target.needs(subject));
  }
}
