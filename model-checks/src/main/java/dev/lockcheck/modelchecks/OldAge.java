package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.explorer.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Checks a lock from just before each point at which one of its counters wraps. */
final class OldAge {
  private static final String NAME = "old-age";

  private final LockSearch search;
  private final Checks checks;

  /** Whether the read side is the one that has been used so often. */
  private final boolean reads;

  private record Age(int period, long skipped, int uses) {
    static Age parse(String outcome) {
      String[] words = outcome.split(" ", -1);
      return new Age(
          Integer.parseInt(words[1]), Long.parseLong(words[2]), Integer.parseInt(words[3]));
    }

    long acquisitions() {
      return period * (skipped + 1) + uses + 4;
    }
  }

  OldAge(LockSearch search, Checks checks, boolean reads) {
    this.reads = reads;
    this.search = search;
    this.checks = checks;
  }

  Evidence check() {
    Result survey =
        search.simulate(
            search.query("Ageing", "survey", search.settings.threads(), reads).stateLimit(1));
    List<Age> ages = new ArrayList<>(ages(survey, "wraps ").toList());
    Evidence evidence = Evidence.NONE;
    if (survey.ending() != Result.Ending.EXHAUSTED) {
      // One thread alone threw or hung, so the last age tried is worth a search too.
      ages(survey, "tries ").reduce((earlier, later) -> later).ifPresent(ages::add);
    }
    if (survey.outcomes().containsKey("irregular") || survey.ending() != Result.Ending.EXHAUSTED) {
      String reason =
          switch (survey.ending()) {
            case EXHAUSTED -> "its numbers follow no pattern that can be extended";
            case UNMODELLED -> survey.reason();
            default -> "one thread alone did not get through";
          };
      evidence =
          Checks.only(
              checks.notRun(
                  NAME, 2, 2, Status.SKIPPED, "the lock could not be aged all the way: " + reason));
    }
    long last = 0;
    for (Age age : ages) {
      if (age.acquisitions() > last && evidence.findings().isEmpty()) {
        evidence = evidence.plus(checkFrom(age, new Plan(reads ? "ll L" : "LL L")));
        if (search.ending().contains("T") && !reads && evidence.findings().isEmpty()) {
          evidence = evidence.plus(checkFrom(age, new Plan("L T")));
        }
        last = age.acquisitions();
      }
    }
    return evidence;
  }

  private static Stream<Age> ages(Result survey, String prefix) {
    return survey.outcomes().keySet().stream()
        .filter(outcome -> outcome.startsWith(prefix))
        .map(Age::parse)
        .sorted(Comparator.comparingLong(Age::acquisitions));
  }

  private Evidence checkFrom(Age age, Plan plan) {
    Evidence evidence =
        checks.run(
            NAME,
            plan,
            () ->
                search.query(
                    "Ageing",
                    "run",
                    search.settings.threads(),
                    reads,
                    plan.words(),
                    search.ending(),
                    age.period,
                    age.skipped,
                    age.uses));
    String start = String.format(Locale.ROOT, "about %,d acquisitions", age.acquisitions());
    return new Evidence(
        evidence.checks().stream()
            .map(check -> check.withDetail("after " + start + ": " + check.detail()))
            .toList(),
        evidence.findings().stream()
            .map(
                finding ->
                    withNote(
                        finding,
                        "The schedule starts after "
                            + start
                            + ", where the lock's counters are about to wrap."))
            .toList(),
        List.of());
  }

  private static Finding withNote(Finding finding, String note) {
    List<String> notes = Stream.concat(Stream.of(note), finding.notes().stream()).toList();
    return new Finding(
        finding.property(),
        finding.engine(),
        finding.scenario(),
        finding.summary(),
        finding.trace(),
        notes);
  }
}
