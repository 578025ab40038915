package dev.lockcheck.explorer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param reason why it ended early; empty otherwise
 * @param dependsOnMachine whether it ran out of time or memory, where another machine might not
 * @param states those of the largest search, if several environments were searched
 * @param weakMemory whether the last pass needed weak memory; false if a violation shows under
 *     sequential consistency, or if nothing races so that the two models agree
 * @param outcomes each reachable outcome, with a shortest run that reaches it; those of the usual
 *     environment, unless the query names another
 * @param assumptions what the result rests on, beyond the harness's own bounds
 * @param environment the one in which the violation shows, or in which the search ended early
 * @param alsoCovered the variations of the usual environment that were searched and are clean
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
    List<String> assumptions,
    Environment environment,
    List<Environment.Variation> alsoCovered) {

  /** The result of a search that knows nothing of other environments. */
  public Result(
      Ending ending,
      String reason,
      boolean dependsOnMachine,
      long states,
      long millis,
      boolean weakMemory,
      @Nullable Violation violation,
      Map<String, List<Event>> outcomes,
      List<String> assumptions) {
    this(
        ending,
        reason,
        dependsOnMachine,
        states,
        millis,
        weakMemory,
        violation,
        outcomes,
        assumptions,
        Environment.USUAL,
        List.of());
  }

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
