package dev.lockcheck.contract;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One line of a schedule.
 *
 * @param thread the thread's name: "A", "B" and so on
 * @param file the simple name of the audited source file, or empty for a step of the scenario
 * @param line the line in that file, or 0 if there is none
 * @param missed for a stale load, the write that it did not see
 * @param objects the lock's objects after this step; empty where the engine cannot tell
 */
public record TraceStep(
    String thread,
    String file,
    int line,
    String action,
    @Nullable MissedWrite missed,
    List<HeapObject> objects) {

  public TraceStep {
    objects = List.copyOf(objects);
  }

  public TraceStep(String thread, String file, int line, String action) {
    this(thread, file, line, action, null, List.of());
  }

  /**
   * A write that a load passed over.
   *
   * @param step the write's index in the trace, from 0
   */
  public record MissedWrite(int step, String value) {}

  /**
   * An object, under the name that the trace uses for it.
   *
   * @param fields each field's value in declaration order; a reference is the target's name
   */
  public record HeapObject(String name, String type, Map<String, String> fields) {}
}
