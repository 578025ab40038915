package dev.lockcheck.contract;

import java.util.List;

/**
 * Something measured that a lock may rightly have or lack, such as FIFO order.
 *
 * @param trace the schedule that shows it, or empty if the search showed that there is none
 */
public record Trait(String name, boolean holds, String summary, List<TraceStep> trace) {
  public Trait {
    trace = List.copyOf(trace);
  }
}
