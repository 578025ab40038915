package dev.lockcheck.contract;

import java.util.List;

/**
 * A broken property, with its evidence.
 *
 * @param summary one plain sentence on what broke
 * @param notes sentences that follow the trace: why it happens, and what to try
 */
public record Finding(
    Property property,
    String engine,
    String scenario,
    String summary,
    List<TraceStep> trace,
    List<String> notes) {

  public Finding {
    trace = List.copyOf(trace);
    notes = List.copyOf(notes);
  }
}
