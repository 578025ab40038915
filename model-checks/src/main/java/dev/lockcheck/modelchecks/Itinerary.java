package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.explorer.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The order of a lock's scenarios: the cheap and required plans first, and none after a finding.
 */
final class Itinerary {
  /** A plan seldom has fewer than this many times the states of the one before it. */
  private static final int GROWTH = 3;

  private final LockSearch search;
  private final Checks checks;
  private final Settings settings;
  private Evidence evidence = Evidence.NONE;

  Itinerary(LockSearch search, Checks checks) {
    this.search = search;
    this.checks = checks;
    this.settings = search.settings;
  }

  Evidence run() {
    smallContention();
    if (settings.threads() < 2 || !evidence.findings().isEmpty()) {
      return evidence;
    }
    Offers offers = new Offers(search);
    search.finishWithTryLock(offers);
    for (Scenario scenario : Scenario.ALL) {
      for (Plan plan : scenario.required()) {
        if (offers.fits(plan)) {
          add(() -> checks.required(scenario.name(), plan));
        }
      }
    }
    add(() -> new OldAge(search, checks).check());
    add(() -> new Fairness(search, checks).check(offers.promisesFifo(), budget()));
    add(() -> new RaceChecks(search, checks).check());
    for (Scenario scenario : Scenario.ALL) {
      optional(scenario.name(), scenario.optional().stream().filter(offers::fits).toList());
    }
    List<Check> open = new ArrayList<>();
    if (!offers.unanswered.isEmpty()) {
      open.add(checks.notRun("what-it-offers", 2, 1, Check.Status.INCOMPLETE, offers.unanswered));
    }
    return evidence.plus(new Evidence(open, List.of(), offers.traits));
  }

  /**
   * These only give shorter traces, and find shallow bugs even if the full bounds are too large.
   */
  private void smallContention() {
    for (Plan plan : List.of(Plan.contention(2, 2), Plan.contention(3, 1))) {
      boolean smaller = plan.threads() <= settings.threads() && plan.rounds() <= settings.rounds();
      if (smaller && evidence.findings().isEmpty()) {
        Result result = search.explore(search.query(plan).stateLimit(budget()));
        if (result.violation() != null) {
          add(() -> checks.judge("contention", plan, () -> search.query(plan), result));
        }
      }
    }
  }

  private void optional(String name, List<Plan> plans) {
    long largest = 0;
    for (Plan plan : plans) {
      if (largest * GROWTH > budget()) {
        add(() -> checks.tooLarge(name, plan));
      } else {
        int before = evidence.checks().size();
        add(() -> checks.optional(name, plan, budget()));
        largest =
            evidence.checks().size() > before
                ? Math.max(largest, evidence.checks().get(before).states())
                : largest;
      }
    }
  }

  private long budget() {
    return switch (settings.effort()) {
      case QUICK -> 10_000;
      case NORMAL -> 100_000;
      case THOROUGH -> 3_000_000;
    };
  }

  private void add(Supplier<Evidence> more) {
    if (evidence.findings().isEmpty()) {
      evidence = evidence.plus(more.get());
    }
  }
}
