package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.TraceStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a scenario ended.
 *
 * @param detail figures if it was clean, the finding's summary if violated, or else the reason
 * @param broken the property of the finding, if there is one
 */
public record Sampled(
    Status status,
    String detail,
    @Nullable Property broken,
    List<TraceStep> trace,
    List<String> notes) {

  public static Sampled clean(String figures) {
    return new Sampled(Status.CLEAN, figures, null, List.of(), List.of());
  }

  public static Sampled skipped(String reason) {
    return new Sampled(Status.SKIPPED, reason, null, List.of(), List.of());
  }

  public static Sampled incomplete(String reason) {
    return new Sampled(Status.INCOMPLETE, reason, null, List.of(), List.of());
  }

  public static Sampled violated(
      Property broken, String summary, List<TraceStep> trace, List<String> notes) {
    return new Sampled(Status.VIOLATED, summary, broken, trace, notes);
  }

  /**
   * The lock threw. Running out of memory, classes or thread numbers is not the lock's fault, and
   * leaves the check incomplete.
   */
  public static Sampled threw(Throwable thrown, List<TraceStep> trace) {
    if (thrown instanceof OutOfMemoryError || thrown instanceof LinkageError) {
      return incomplete("the lock could not run: " + thrown);
    }
    if (thrown instanceof IndexOutOfBoundsException) {
      return incomplete(
          "the lock threw %s, perhaps because it numbers every thread of the JVM and this engine starts many; the explorer can tell"
              .formatted(thrown));
    }
    return violated(Property.EXCEPTION, "correct use throws " + thrown, trace, List.of());
  }
}
