package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayList;
import java.util.List;

/** What to try when a path through unknown values cannot be replayed with concrete ones. */
final class Refinement {
  private Refinement() {}

  /** Makes the next search more exact, or gives up. */
  static void after(Precision precision, List<Step> path, String what) {
    if (precision.isOutdated()) {
      return;
    }
    List<Counter> sources = new ArrayList<>();
    for (Step step : path) {
      Counter overflowed = precision.source(step.overflowed);
      if (overflowed != null) {
        settleOverflow(overflowed, path.get(path.size() - 1), what);
        return;
      }
      Counter source = precision.source(step.lastSource);
      if (source != null && !source.isPinned()) {
        sources.add(0, source);
      }
    }
    sources.stream()
        .filter(Counter::isWidened)
        .findFirst()
        .or(() -> sources.stream().findFirst())
        .orElseThrow(
            () ->
                new Unmodelled(
                    what
                        + " is possible if times and random numbers are unknown, but no concrete run was found that shows it"))
        .pin();
  }

  /** An argument check that fails only after billions of retries becomes a stated bound. */
  private static void settleOverflow(Counter counter, Step last, String what) {
    if (last.failure == null || !last.failure.label().isEmpty()) {
      throw new Unmodelled(
          what
              + " is possible once the counter at "
              + counter.instruction.site()
              + " overflows, which takes too many steps to replay");
    }
    counter.assumeNoOverflow();
  }
}
