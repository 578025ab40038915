package dev.lockcheck.benchmarks;

import java.util.Collections;
import java.util.Comparator;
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

  /** Sums up passes over one case: the median throughput, and the worst of everything else. */
  static Measurement of(List<Measurement> passes) {
    Measurement median =
        passes.stream()
            .sorted(Comparator.comparingDouble(Measurement::turnsPerSecond))
            .toList()
            .get((passes.size() - 1) / 2);
    return new Measurement(
        median.subject,
        median.turnsPerSecond,
        passes.stream().mapToDouble(Measurement::tailWaitNanos).max().orElseThrow(),
        Collections.min(passes, Comparator.comparingDouble(Measurement::leastShare)).shares,
        passes.stream().mapToDouble(Measurement::bytesPerTurn).max().orElseThrow());
  }
}
