package dev.lockcheck.benchmarks;

import org.openjdk.jmh.infra.Blackhole;

/** Sizes a microsecond of work in instructions, so that a descheduled thread does none of it. */
final class Microsecond {
  private static final int TRIAL_TOKENS = 500;
  private static final int CALLS_PER_TRIAL = 200;
  private static final int TRIALS = 300;

  private Microsecond() {}

  /** The argument for which {@link Blackhole#consumeCPU} lasts a microsecond on this machine. */
  static int inTokens() {
    long fastest = Long.MAX_VALUE;
    for (int trial = 0; trial < TRIALS; trial++) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS_PER_TRIAL; call++) {
        Blackhole.consumeCPU(TRIAL_TOKENS);
      }
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return (int) (1_000L * TRIAL_TOKENS * CALLS_PER_TRIAL / fastest);
  }

  /** Gets the work compiled now: among 64 busy threads the compiler hardly runs. */
  static void compileWork() {
    inTokens();
  }
}
