package dev.lockcheck.audit.traffic;

import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.multiprocessor.Measurement;
import dev.lockcheck.modelchecks.Traffic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One lock's measurements.
 *
 * @param points by number of CPUs; they stop before the first run that did not finish
 * @param problem why that run did not finish; empty if all did
 */
record Series(String name, String className, Map<Integer, Measurement> points, String problem) {
  static Series of(
      String name, Subject lock, List<Integer> cpuCounts, Traffic.Load load, Settings settings) {
    Map<Integer, Measurement> points = new TreeMap<>();
    try (Traffic traffic = new Traffic(lock)) {
      for (int cpus : cpuCounts) {
        settings.progress().accept(name + " on " + cpus + " simulated CPUs");
        Measurement point = traffic.on(cpus, load, settings.timeLimit());
        if (!point.isComplete()) {
          return new Series(
              name, lock.className(), points, "on " + cpus + " CPUs, " + point.problem());
        }
        points.put(cpus, point);
      }
    }
    return new Series(name, lock.className(), points, "");
  }

  static double mostMisses(List<Series> all) {
    return all.stream()
        .flatMap(series -> series.points().values().stream())
        .mapToDouble(Measurement::missesPerOperation)
        .reduce(1, Math::max);
  }
}
