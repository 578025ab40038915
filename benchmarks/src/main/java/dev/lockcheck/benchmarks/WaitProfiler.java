package dev.lockcheck.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.HdrHistogram.Histogram;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Adds throughput, the tail wait and each thread's share, from {@link Waits}, to JMH's results. */
public final class WaitProfiler implements InternalProfiler {
  static final String TAIL_WAIT = "wait.p99.9";

  /**
   * All threads' turns over one span of time. JMH's own score adds up rates that each thread times
   * for itself, which overstates the total when a thread is kept waiting for most of an iteration.
   */
  static final String THROUGHPUT = "turns";

  private static final int SAMPLES_PER_SECOND = 40_000;

  /** The label of the share that has this many smaller ones. */
  static String share(int rank) {
    return "share." + rank;
  }

  @Override
  public String getDescription() {
    return "waits and shares";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    Waits.OF_ALL_THREADS.forEach(waits -> waits.nanos.reset());
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    Histogram all = new Histogram(2);
    Waits.OF_ALL_THREADS.forEach(waits -> all.add(waits.nanos));
    long[] counts =
        Waits.OF_ALL_THREADS.stream()
            .mapToLong(waits -> waits.nanos.getTotalCount())
            .sorted()
            .toArray();

    List<ScalarResult> results = new ArrayList<>();
    results.add(scalar(TAIL_WAIT, (double) all.getValueAtPercentile(99.9), "ns"));
    double evenSplit = (double) Math.max(1, all.getTotalCount()) / counts.length;
    for (int rank = 0; rank < counts.length; rank++) {
      results.add(scalar(share(rank), counts[rank] / evenSplit, "of even"));
    }

    double turnsPerSecond = (double) all.getTotalCount() * Waits.turnsPerSample / sampledSeconds();
    results.add(scalar(THROUGHPUT, turnsPerSecond, "turns/s"));
    Waits.turnsPerSample = (int) (turnsPerSecond / SAMPLES_PER_SECOND) | 1;
    return results;
  }

  private static double sampledSeconds() {
    LongSummaryStatistics times = new LongSummaryStatistics();
    for (Waits waits : Waits.OF_ALL_THREADS) {
      if (waits.nanos.getTotalCount() > 0) {
        times.accept(waits.firstAt);
        times.accept(waits.lastAt);
      }
    }
    return times.getCount() < 2 || times.getMax() == times.getMin()
        ? Double.POSITIVE_INFINITY
        : (times.getMax() - times.getMin()) / 1e9;
  }

  private static ScalarResult scalar(String label, double value, String unit) {
    return new ScalarResult(label, value, unit, AggregationPolicy.AVG);
  }
}
