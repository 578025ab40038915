package dev.lockcheck.modelchecks.jpf.search;

/** How long a witness is looked for. It must show the same either way. */
enum Effort {
  /** Enough for most claims that hold. */
  BRIEF(1_000, 20_000),

  /** Enough to see a retry on every 4,096th turn come round three times. */
  FULL(40_000, 130_000);

  /** For the laps after one arrival. */
  final int mostSteps;

  /** Once this many have gone on claims that failed, no more are tested with this effort. */
  final int mostWastedSteps;

  Effort(int mostSteps, int mostWastedSteps) {
    this.mostSteps = mostSteps;
    this.mostWastedSteps = mostWastedSteps;
  }
}
