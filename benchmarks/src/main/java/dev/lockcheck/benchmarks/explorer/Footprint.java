package dev.lockcheck.benchmarks.explorer;

import dev.lockcheck.audit.input.Inputs;
import dev.lockcheck.audit.input.Program;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.modelchecks.LockSearch;
import dev.lockcheck.modelchecks.Plan;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Follows one long search, and prints its live heap and its time as the states double. */
final class Footprint {
  private final long baseline = liveBytes();
  private long resumed = System.nanoTime();
  private long searchNanos;
  private long nextSample;

  private Footprint(long firstSample) {
    nextSample = firstSample;
  }

  static void print(Path root, Workload workload, long states) {
    Path work = Workload.workFolder(root);
    Program program = Inputs.load(List.of(workload.source(root)), List.of(), work);
    Subject subject =
        Drivers.find(program.audited(), program.libraries(), DriverOptions.AUTOMATIC, work).get(0);
    Settings settings =
        Settings.defaults(work)
            .withMemory(MemoryModel.valueOf(workload.memory().toUpperCase(Locale.ROOT)))
            .withBounds(workload.threads(), workload.rounds())
            .withTimeLimit(Duration.ofHours(1));
    System.out.printf(
        "%n%s%n%n| states | search | states a second | bytes a state |%n|--:|--:|--:|--:|%n",
        workload.label());
    try (LockSearch search = new LockSearch(subject, settings)) {
      Footprint footprint = new Footprint(states / 8);
      Plan plan = Plan.contention(workload.threads(), workload.rounds());
      search.explore(
          search
              .query(plan)
              .stateLimit(states + states / 50 + 100_000)
              .progress(footprint::sample));
    }
  }

  private void sample(long states) {
    if (states >= nextSample) {
      nextSample *= 2;
      searchNanos += System.nanoTime() - resumed;
      double seconds = searchNanos / 1e9;
      System.out.printf(
          Locale.ROOT,
          "| %,d | %.1f s | %,.0f | %d |%n",
          states,
          seconds,
          states / seconds,
          (liveBytes() - baseline) / states);
      resumed = System.nanoTime();
    }
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
