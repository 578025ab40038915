package dev.lockcheck.stress.jcstress;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.contract.Property;
import dev.lockcheck.stress.harness.Deadline;
import dev.lockcheck.stress.harness.LockJob;
import dev.lockcheck.stress.harness.Sampled;
import dev.lockcheck.stress.harness.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.grading.GradingResult;
import org.openjdk.jcstress.infra.runners.TestList;

/**
 * Runs one litmus test and grades its outcomes. The actors wait for each other every 128 samples,
 * so many samples mean that they ran side by side. On a busy machine it goes on until it has them.
 */
record LitmusSampler(String test, LockJob job) implements Scenario.Sampler {
  /**
   * A sample of a termination test starts a thread and sleeps, and costs about this many others.
   */
  private static final int TERMINATION_COST = 500;

  /** However busy the machine, a test gets no more than this many times its usual runs. */
  private static final int MOST_STRETCH = 10;

  @Override
  public Sampled sample(Deadline end, AtomicLong samples) throws ReflectiveOperationException {
    int millis = (int) Math.min(job.byEffort(300, 500, 1000), end.left().toMillis() / 2 + 1);
    GeneratedRunner runner = new GeneratedRunner(TestList.getInfo(test), millis);
    int leastRuns = job.byEffort(1, 4, 10);
    long wanted =
        job.byEffort(50_000, 500_000, 5_000_000) / (runner.isTermination() ? TERMINATION_COST : 1);
    Map<String, Long> counts = new TreeMap<>();
    Map<String, String> meanings = new HashMap<>();
    long overlapping = 0;
    int runs = 0;
    do {
      TestResult result = runner.run();
      Optional<String> failure = GeneratedRunner.failure(result);
      if (failure.isPresent()) {
        return Sampled.incomplete(failure.get());
      }
      samples.addAndGet(result.getTotalCount());
      overlapping += Math.max(0, result.getTotalCount() - runner.warmUpSamples());
      List<GradingResult> seen =
          result.grading().gradingResults.values().stream().filter(row -> row.count > 0).toList();
      for (GradingResult row : seen) {
        counts.merge(row.id, row.count, Long::sum);
        meanings.put(row.id, row.expect == Expect.ACCEPTABLE ? row.description : "forbidden");
      }
      for (GradingResult row : seen) {
        if (row.expect != Expect.ACCEPTABLE) {
          return forbidden(row, frequencies(counts, meanings));
        }
      }
      runs++;
    } while ((runs < leastRuns || overlapping < wanted)
        && runs < leastRuns * MOST_STRETCH
        && !end.passed());
    String shortfall = overlapping < wanted ? "; time ran out before the usual sample count" : "";
    return Sampled.clean(frequencies(counts, meanings) + shortfall);
  }

  /**
   * A forbidden outcome's description starts with the property that it breaks. STALE names none,
   * because it rests on the wall clock: only the supervisor can tell that a lock has hung.
   */
  private Sampled forbidden(GradingResult row, String frequencies) {
    for (Property property : Property.values()) {
      String prefix = property.id() + ": ";
      if (row.description.startsWith(prefix)) {
        return Sampled.violated(
            property,
            row.description.substring(prefix.length()),
            List.of(),
            List.of(
                "Outcomes of " + test + ": " + frequencies + ".",
                "jcstress sees outcomes, not schedules. The explorer can show how this happens."));
      }
    }
    return Sampled.incomplete("jcstress saw " + row.id + ", which proves nothing either way");
  }

  private static String frequencies(Map<String, Long> counts, Map<String, String> meanings) {
    return counts.entrySet().stream()
        .map(
            outcome ->
                String.format(
                    Locale.ROOT,
                    "%,d times [%s] (%s)",
                    outcome.getValue(),
                    outcome.getKey(),
                    meanings.get(outcome.getKey())))
        .collect(joining("; "));
  }
}
