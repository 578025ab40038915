package dev.lockcheck.modelchecks.litmus;

import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.modelchecks.Trace;
import dev.lockcheck.modelchecks.litmus.Prediction.Run;
import dev.lockcheck.modelchecks.litmus.harness.Trial;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Searches one test: under sequential consistency first, to tell which outcomes need more. */
final class TestSearch {
  private static final long EXACT_STATES = 500_000;

  private final Explorer explorer;
  private final LitmusTest test;
  private final String trial;
  private final Settings settings;
  private final long started = System.nanoTime();
  private final Map<String, Run> outcomes = new TreeMap<>();
  private final Map<String, Run> faults = new TreeMap<>();
  private final Set<String> assumptions = new TreeSet<>();
  private String incomplete = "";
  private long states;

  TestSearch(Explorer explorer, LitmusTest test, String trial, Settings settings) {
    this.explorer = explorer;
    this.test = test;
    this.trial = trial;
    this.settings = settings;
  }

  Prediction run() {
    search(false);
    if (settings.memory() == MemoryModel.JAVA && incomplete.isEmpty()) {
      search(true);
    }
    return new Prediction(
        test,
        List.copyOf(outcomes.values()),
        List.copyOf(faults.values()),
        incomplete,
        List.copyOf(assumptions),
        states,
        (System.nanoTime() - started) / 1_000_000);
  }

  private void search(boolean weak) {
    Result result = explore(weak, false);
    states = result.states();
    result
        .outcomes()
        .forEach(
            (label, events) -> {
              if (label.startsWith(Trial.RESULT)) {
                add(outcomes, label.substring(Trial.RESULT.length()), weak, events);
              } else {
                String exception = label.substring(Trial.THROWS.length());
                add(faults, "the test can throw " + exception, weak, events);
              }
            });
    Violation violation = result.violation();
    if (violation instanceof Violation.Uncaught thrown) {
      add(faults, "the test can throw " + thrown.exception(), weak, thrown.trace());
      incomplete = "the search ended at an exception outside the actors and the arbiter";
    } else if (violation != null && !test.isTermination()) {
      add(faults, "the test can hang", weak, violation.trace());
    } else if (violation != null) {
      add(outcomes, "STALE", weak, violation.trace());
      if (explore(weak, true).violation() instanceof Violation.Stuck stuck) {
        add(faults, "the signal can hang", weak, stuck.trace());
      }
    }
  }

  /**
   * What makes an endless loop finite can coarsen a bounded one, which then gets an exact search.
   */
  private Result explore(boolean weak, boolean signalOnly) {
    Result result = explorer.explore(query(weak, signalOnly));
    if (result.ending() == Result.Ending.UNMODELLED) {
      Result exact = explorer.explore(query(weak, signalOnly).exact(true).stateLimit(EXACT_STATES));
      result = finished(exact) ? exact : result;
    }
    assumptions.addAll(result.assumptions());
    if (!finished(result)) {
      incomplete = result.reason();
    }
    return result;
  }

  private Query query(boolean weak, boolean signalOnly) {
    return new Query(trial, "main", signalOnly)
        .weakMemory(weak)
        .allOutcomes(true)
        .timeLimit(settings.timeLimit().minusNanos(System.nanoTime() - started));
  }

  private static boolean finished(Result result) {
    return result.ending() == Result.Ending.EXHAUSTED || result.ending() == Result.Ending.VIOLATED;
  }

  private static void add(Map<String, Run> runs, String id, boolean weak, List<Event> events) {
    runs.computeIfAbsent(id, key -> new Run(id, weak, new Trace(events).steps));
  }
}
