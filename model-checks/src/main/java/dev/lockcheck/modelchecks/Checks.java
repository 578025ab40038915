package dev.lockcheck.modelchecks;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.explorer.Environment.Variation;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Runs one plan, and says what its result counts for. */
final class Checks {
  private static final long SECOND_LOOK_STATES = 20_000;

  private final LockSearch search;

  Checks(LockSearch search) {
    this.search = search;
  }

  Evidence contention(Plan plan) {
    return required("contention", plan);
  }

  Evidence required(String scenario, Plan plan) {
    return run(scenario, plan, () -> search.query(plan));
  }

  Evidence run(String scenario, Plan plan, Supplier<Query> query) {
    return judge(scenario, plan, query, search.explore(reporting(scenario, plan, query.get())));
  }

  /** A larger plan than a verdict needs; if it does not finish, the report says that it did not. */
  Evidence optional(String scenario, Plan plan, long stateLimit) {
    Result result =
        search.explore(reporting(scenario, plan, search.query(plan)).stateLimit(stateLimit));
    // Time and memory differ between machines, so running out of them must not pass for success.
    if (result.ending() == Result.Ending.LIMIT
        && result.violation() == null
        && !result.dependsOnMachine()) {
      return only(
          check(
              scenario,
              plan,
              search.settings.memory(),
              result,
              Status.SKIPPED,
              PlanText.of(plan) + ": did not finish, as " + result.reason()));
    }
    return judge(scenario, plan, () -> search.query(plan), result);
  }

  Evidence tooLarge(String scenario, Plan plan) {
    return only(
        notRun(
            scenario,
            plan.threads(),
            plan.rounds(),
            Status.SKIPPED,
            PlanText.of(plan) + ": left out, as it would pass the limit on states"));
  }

  Evidence judge(String scenario, Plan plan, Supplier<Query> query, Result result) {
    MemoryModel memory = search.settings.memory();
    String what = scenario.equals("contention") ? "" : PlanText.of(plan);
    Violation violation = result.violation();
    if (violation != null) {
      List<Finding> findings = new ArrayList<>();
      findings.add(new Findings(search, scenario, plan, query).of(violation, result));
      // An exception is often one symptom of a race whose other is a hang or a double entry.
      if (violation instanceof Violation.Uncaught) {
        Result other =
            search.explore(query.get().checksExceptions(false).stateLimit(SECOND_LOOK_STATES));
        Violation second = other.violation();
        if (second != null && !(second instanceof Violation.Uncaught)) {
          findings.add(new Findings(search, scenario, plan, query).of(second, other));
        }
      }
      return new Evidence(
          List.of(check(scenario, plan, memory, result, Status.VIOLATED, what)),
          findings,
          List.of());
    }
    Status status = result.ending() == Result.Ending.EXHAUSTED ? Status.CLEAN : Status.INCOMPLETE;
    String reason =
        result.ending() == Result.Ending.LIMIT
            ? result.reason() + "; try smaller --threads or --rounds, or a longer --time-limit"
            : result.reason();
    return only(
        check(
            scenario,
            plan,
            memory,
            result,
            status,
            what.isEmpty() || reason.isEmpty() ? what + reason : what + ": " + reason));
  }

  Check check(
      String scenario, Plan plan, MemoryModel memory, Result result, Status status, String detail) {
    List<String> parts = new ArrayList<>(List.of(detail));
    if (status == Status.CLEAN) {
      parts.add(otherEnvironments(result.alsoCovered()));
      result.assumptions().forEach(assumption -> parts.add("assumes that " + assumption));
    }
    parts.removeIf(String::isEmpty);
    boolean exhaustive = result.ending() == Result.Ending.EXHAUSTED;
    return new Check(
        ExplorerEngine.NAME,
        scenario,
        memory,
        plan.threads(),
        plan.rounds(),
        exhaustive,
        result.states(),
        result.millis(),
        status,
        String.join("; ", parts));
  }

  private static String otherEnvironments(List<Variation> covered) {
    if (covered.isEmpty()) {
      return "";
    }
    boolean combines = covered.stream().map(Variation::aspect).distinct().count() > 1;
    return covered.stream()
        .map(Variation::description)
        .collect(joining(", with ", "also with ", combines ? ", and with these combined" : ""));
  }

  Check notRun(String scenario, int threads, int rounds, Status status, String reason) {
    return new Check(
        ExplorerEngine.NAME,
        scenario,
        search.settings.memory(),
        threads,
        rounds,
        false,
        0,
        0,
        status,
        reason);
  }

  static Evidence only(Check check) {
    return new Evidence(List.of(check), List.of(), List.of());
  }

  private Query reporting(String scenario, Plan plan, Query query) {
    return query.progress(
        states ->
            search
                .settings
                .progress()
                .accept(
                    String.format(
                        Locale.ROOT,
                        "%s: %s, %d x %d: %,d states",
                        search.subject.displayName(),
                        scenario,
                        plan.threads(),
                        plan.rounds(),
                        states)));
  }
}
