package dev.lockcheck.audit.litmus;

import dev.lockcheck.audit.report.Words;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.modelchecks.litmus.Grading;
import dev.lockcheck.modelchecks.litmus.Prediction;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One test's outcomes from both engines, and the verdict on them. */
public final class TestResult {
  final Prediction prediction;
  final MemoryModel memory;
  final @Nullable Observation observation;
  final List<Outcome> outcomes;

  /**
   * An outcome that the explorer reached, or the hardware showed, or both.
   *
   * @param witness empty unless the explorer reached it
   */
  record Outcome(
      String id,
      Grading.Case grade,
      boolean predicted,
      boolean weak,
      long observed,
      List<TraceStep> witness) {

    boolean fails() {
      return grade.expectation().fails();
    }
  }

  /** The observation is null if the hardware was not asked. */
  public TestResult(Prediction prediction, MemoryModel memory, @Nullable Observation observation) {
    this.prediction = prediction;
    this.memory = memory;
    this.observation = observation;
    Map<String, Long> counts = observation == null ? Map.of() : observation.counts();
    Map<String, Outcome> byId = new TreeMap<>();
    for (Prediction.Run run : prediction.outcomes()) {
      String id = run.id();
      long count = counts.getOrDefault(id, 0L);
      byId.put(id, new Outcome(id, prediction.grade(id), true, run.weak(), count, run.witness()));
    }
    counts.forEach(
        (id, count) -> {
          if (count > 0) {
            byId.putIfAbsent(
                id, new Outcome(id, prediction.grade(id), false, false, count, List.of()));
          }
        });
    this.outcomes = List.copyOf(byId.values());
  }

  String name() {
    return prediction.test().name();
  }

  Verdict verdict() {
    if (!violations().isEmpty()) {
      return Verdict.VIOLATED;
    }
    return doubts().isEmpty() ? Verdict.VERIFIED : Verdict.INCONCLUSIVE;
  }

  String summary() {
    List<String> problems = new ArrayList<>(violations());
    problems.addAll(doubts());
    return problems.isEmpty()
        ? Words.count(outcomes.size(), "outcome") + ", none forbidden, under " + Words.model(memory)
        : String.join("; ", problems);
  }

  /** The outcomes that the hardware showed although an exhaustive search lacks them. */
  List<Outcome> unpredicted() {
    return outcomes.stream()
        .filter(outcome -> !outcome.predicted() && prediction.isExhaustive())
        .toList();
  }

  /** The table of outcomes, then the cases that nothing reaches. Its first row is the header. */
  List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("outcome", "expected", "reachable", "observed", "description"));
    for (Outcome outcome : outcomes) {
      rows.add(row(outcome.id(), outcome.grade(), reachable(outcome), frequency(outcome)));
    }
    for (Grading.Case unused : prediction.unreachable()) {
      if (outcomes.stream().noneMatch(outcome -> outcome.grade().equals(unused))) {
        rows.add(row(unused.pattern(), unused, "no", ""));
      }
    }
    return rows;
  }

  private List<String> row(String id, Grading.Case grade, String reachable, String observed) {
    return row(id, grade.expectation().id(), reachable, observed, grade.description());
  }

  private List<String> row(
      String id, String expected, String reachable, String observed, String description) {
    return observation == null
        ? List.of(id, expected, reachable, description)
        : List.of(id, expected, reachable, observed, description);
  }

  private String reachable(Outcome outcome) {
    if (outcome.predicted()) {
      return outcome.weak() ? "with weak memory" : "yes";
    }
    return prediction.isExhaustive() ? "NOT PREDICTED" : "unknown";
  }

  private String frequency(Outcome outcome) {
    long samples = observation == null ? 0 : observation.samples();
    if (outcome.observed() == 0) {
      return samples == 0 ? "" : "never";
    }
    double percent = 100.0 * outcome.observed() / samples;
    String share = percent < 0.01 ? "<0.01" : String.format(Locale.ROOT, "%.2f", percent);
    return String.format(Locale.ROOT, "%,d (%s%%)", outcome.observed(), share);
  }

  private List<String> violations() {
    List<String> violations = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome.fails()) {
        violations.add(
            "the %s outcome \"%s\" %s"
                .formatted(
                    outcome.grade().expectation().id(),
                    outcome.id(),
                    outcome.predicted() ? "is reachable" : "was observed"));
      }
    }
    prediction.faults().forEach(fault -> violations.add(fault.id()));
    return violations;
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!prediction.isExhaustive()) {
      doubts.add("there may be more outcomes: " + prediction.incomplete());
    }
    for (Outcome outcome : unpredicted()) {
      doubts.add("\"" + outcome.id() + "\" was OBSERVED BUT NOT PREDICTED");
    }
    if (observation != null && !observation.notRun().isEmpty()) {
      doubts.add("jcstress did not run it: " + observation.notRun());
    }
    return doubts;
  }
}
