package dev.lockcheck.modelchecks.litmus;

import dev.lockcheck.contract.TraceStep;
import java.util.List;

/**
 * What the explorer says of one test.
 *
 * @param outcomes those that were reached, in order of id
 * @param faults the ways in which a run ends with no outcome: an exception, or a hang
 * @param incomplete why there may be more of either; empty if the search was exhaustive
 * @param assumptions what the search rests on
 */
public record Prediction(
    LitmusTest test,
    List<Run> outcomes,
    List<Run> faults,
    String incomplete,
    List<String> assumptions,
    long states,
    long millis) {

  /**
   * One way for a test to end.
   *
   * @param id what jcstress prints for an outcome, or a sentence on a fault
   * @param weak whether it is known to need weak memory
   * @param witness a shortest schedule that ends so
   */
  public record Run(String id, boolean weak, List<TraceStep> witness) {}

  public boolean isExhaustive() {
    return incomplete.isEmpty();
  }

  /** What the test says of this outcome. */
  public Grading.Case grade(String id) {
    return test.grading.of(id);
  }

  /** The cases that the test lists and that no run reaches; none if that is not known. */
  public List<Grading.Case> unreachable() {
    return isExhaustive()
        ? test.grading.unused(outcomes.stream().map(Run::id).toList())
        : List.of();
  }
}
