package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.modelchecks.jpf.search.Outcome;
import dev.lockcheck.modelchecks.race.McsRace;
import java.util.ArrayList;
import java.util.List;

/** Turns the outcomes of one lock's searches into checks and findings. */
final class Verdicts {
  private Verdicts() {}

  /**
   * @param outcomes for the first so many of {@code scenarios}; only the last can be a failure
   * @param rerun the command that repeats the last search
   */
  static Evidence evidence(
      List<Scenario> scenarios, List<Outcome> outcomes, String rerun, Settings settings) {
    List<Check> checks = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Scenario scenario = scenarios.get(i);
      Outcome outcome = outcomes.get(i);
      if (outcome.finding() != null && scenario.name().equals(Scenario.WRAP_AROUND)) {
        // The leap to the overflow may have passed a value at which the lock resets its counters.
        String detail =
            "unless the lock resets its int counters, it fails when they overflow: "
                + outcome.finding().summary()
                + ". To see the schedule: "
                + rerun;
        checks.add(check(scenario.name(), scenario, outcome, Status.INCOMPLETE, detail));
        continue;
      }
      if (outcome.status() != Status.SKIPPED) {
        checks.add(check(scenario.name(), scenario, outcome, outcome.status(), outcome.detail()));
      }
      if (outcome.finding() != null) {
        findings.add(withNotes(outcome.finding(), rerun));
      }
      if (scenario.name().equals(Scenario.CONTENTION) && outcome.mcsShaped()) {
        for (McsRace race : McsRace.values()) {
          checks.add(raceCheck(race, scenario, outcome));
        }
      }
    }
    for (Scenario left : scenarios.subList(outcomes.size(), scenarios.size())) {
      checks.add(
          notRun(
              left.name(),
              left.threads(),
              left.rounds(),
              Status.SKIPPED,
              "an earlier search did not pass"));
    }
    if (settings.expectFifo()) {
      checks.add(
          notRun(
              "fifo",
              settings.threads(),
              settings.rounds(),
              Status.SKIPPED,
              "JPF does not check the order of entry; the explorer does"));
    }
    return new Evidence(checks, findings, List.of());
  }

  static Evidence incomplete(String reason, Settings settings) {
    Check check =
        notRun(
            Scenario.CONTENTION, settings.threads(), settings.rounds(), Status.INCOMPLETE, reason);
    return new Evidence(List.of(check), List.of(), List.of());
  }

  /** The races are watched for in the contention search, and share its figures. */
  private static Check raceCheck(McsRace race, Scenario contention, Outcome outcome) {
    Status status = outcome.races().contains(race) ? outcome.status() : Status.SKIPPED;
    String detail =
        switch (status) {
          case CLEAN -> "reached and survived in the contention search: " + race.description();
          case VIOLATED -> "the failing schedule of the contention search passes through this race";
          default ->
              outcome.status() == Status.CLEAN
                  ? "no schedule within these bounds reaches this race"
                  : "the contention search did not pass";
        };
    return check(race.scenario(), contention, outcome, status, detail);
  }

  private static Finding withNotes(Finding finding, String rerun) {
    List<String> notes = new ArrayList<>(finding.notes());

    notes.add("Run it again on JPF: " + rerun);
    return new Finding(
        finding.property(),
        finding.engine(),
        finding.scenario(),
        finding.summary(),
        finding.trace(),
        notes);
  }

  private static Check check(
      String name, Scenario bounds, Outcome outcome, Status status, String detail) {
    return new Check(
        JpfEngine.NAME,
        name,
        MemoryModel.SC,
        bounds.threads(),
        bounds.rounds(),
        status == Status.CLEAN,
        outcome.states(),
        outcome.millis(),
        status,
        detail);
  }

  private static Check notRun(String name, int threads, int rounds, Status status, String why) {
    return new Check(
        JpfEngine.NAME, name, MemoryModel.SC, threads, rounds, false, 0, 0, status, why);
  }
}
