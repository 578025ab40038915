package dev.lockcheck.audit.litmus;

import dev.lockcheck.stress.jcstress.HardwareLitmus;
import java.util.Map;

/**
 * What jcstress saw of one test on this machine.
 *
 * @param counts how often it saw each outcome
 * @param notRun why it saw none; otherwise empty
 */
public record Observation(Map<String, Long> counts, String notRun) {
  public static Observation of(HardwareLitmus.Results results, String test) {
    Map<String, Long> counts = results.observed().getOrDefault(test, Map.of());
    boolean ran = counts.values().stream().anyMatch(count -> count > 0);
    return new Observation(
        counts, ran ? "" : results.notRun().getOrDefault(test, "it took no sample"));
  }

  long samples() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
