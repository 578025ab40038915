package dev.lockcheck.explorer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param reason why it ended early; empty otherwise
 * @param dependsOnMachine whether it ran out of time or memory, where another machine might not
 * @param weakMemory whether the last pass needed weak memory; false if a violation shows under
 *     sequential consistency, or if nothing races so that the two models agree
 * @param outcomes each reachable outcome, with a shortest run that reaches it
 * @param assumptions what the result rests on, beyond the harness's own bounds
 */
public record Result(
    Ending ending,
    String reason,
    boolean dependsOnMachine,
    long states,
    long millis,
    boolean weakMemory,
    @Nullable Violation violation,
    Map<String, List<Event>> outcomes,
    List<String> assumptions) {

  /** How a search ended. Only {@link #EXHAUSTED} proves anything absent. */
  public enum Ending {
    EXHAUSTED,
    VIOLATED,
    /** Time, memory or the number of states ran out. */
    LIMIT,
    /** The code does something that the explorer cannot follow. */
    UNMODELLED
  }
}
