package dev.lockcheck.benchmarks;

import java.util.List;

/**
 * What one case achieved.
 *
 * @param turnsPerSecond acquisitions by all threads together
 * @param tailWaitNanos the 99.9th percentile of the time that an acquisition took
 * @param shares each thread's acquisitions, as a fraction of an even split; the least first
 * @param bytesPerTurn heap allocated, the harness's own included
 */
record Measurement(
    Case subject,
    double turnsPerSecond,
    double tailWaitNanos,
    List<Double> shares,
    double bytesPerTurn) {

  double leastShare() {
    return shares.get(0);
  }
}
