package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.explorer.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/**
 * The order of a lock's scenarios: the cheap and required plans first, and none after a finding.
 */
final class Itinerary {
  /** A plan for three threads seldom has under this many times the states of plain contention. */
  private static final int GROWTH = 3;

  private static final int BUDGETS_IN_ALL = 3;
  private static final long SMALL_STATES = 20_000;
  private static final long SECOND_OPINION_STATES = 2_000;
  private static final Plan THREE_ONCE = Plan.contention(3, 1);

  private final LockSearch search;
  private final Checks checks;
  private final Settings settings;

  /** The search at the requested bounds, which runs beside these. */
  private final Future<Evidence> contention;

  private Evidence evidence = Evidence.NONE;
  private long statesWithThree;
  private long optionalStates;

  Itinerary(LockSearch search, Checks checks, Future<Evidence> contention) {
    this.contention = contention;
    this.search = search;
    this.checks = checks;
    this.settings = search.settings;
  }

  Evidence run() throws InterruptedException, ExecutionException {
    smallContention();
    if (settings.threads() < 2 || !evidence.findings().isEmpty()) {
      return evidence;
    }
    Offers offers = new Offers(search);
    search.endWith(offers.ending());
    Punctuality punctuality = new Punctuality(search, checks, offers);
    // A call that is late can make a search endless, yet a search explains a hang better. So these
    // runs come first, and what they find stands unless a short search finds something.
    Evidence onTime = punctuality.onTime();
    for (Scenario scenario : Scenario.ALL) {
      for (Plan plan : scenario.required()) {
        if (offers.fits(plan)) {
          add(
              () ->
                  onTime.findings().isEmpty()
                      ? checks.required(scenario.name(), plan)
                      : checks.optional(scenario.name(), plan, SECOND_OPINION_STATES));
        }
      }
    }
    add(() -> onTime);
    punctuality.notEarly().forEach(this::add);
    add(() -> new OldAge(search, checks, false).check());
    if (!search.subject.shared().isEmpty()) {
      add(() -> new OldAge(search, checks, true).check());
    }
    add(() -> new Fairness(search, checks).check(offers.promisesFifo(), budget()));
    add(() -> new RaceChecks(search, checks).check());
    for (int threads = 2; threads <= 3; threads++) {
      if (threads == 3 && isRequested(THREE_ONCE) && evidence.findings().isEmpty()) {
        statesWithThree = Math.min(contention.get().checks().get(0).states(), SMALL_STATES);
      }
      for (Scenario scenario : Scenario.ALL) {
        for (Plan plan : scenario.optional()) {
          if (plan.threads() == threads && offers.fits(plan)) {
            add(() -> optional(scenario.name(), plan));
          }
        }
      }
    }
    List<Check> open = new ArrayList<>();
    if (!offers.prober.unanswered.isEmpty()) {
      open.add(
          checks.notRun("what-it-offers", 2, 1, Check.Status.INCOMPLETE, offers.prober.unanswered));
    }
    if (search.timeLeft().isNegative()) {
      String reason =
          "the time limit was reached before every scenario had run; try a longer --time-limit";
      open.add(checks.notRun("all-scenarios", 2, 1, Check.Status.INCOMPLETE, reason));
    }
    return evidence.plus(new Evidence(open, List.of(), open.isEmpty() ? offers.traits : List.of()));
  }

  /**
   * These only give shorter traces, and find shallow bugs even if the full bounds are too large.
   */
  private void smallContention() {
    for (Plan plan : List.of(Plan.contention(2, 2), THREE_ONCE)) {
      boolean smaller = plan.threads() <= settings.threads() && plan.rounds() <= settings.rounds();
      if (smaller && !isRequested(plan) && evidence.findings().isEmpty()) {
        Result result =
            search.explore(search.query(plan).stateLimit(Math.min(budget(), SMALL_STATES)));
        statesWithThree = plan.threads() == 3 ? result.states() : statesWithThree;
        if (result.violation() != null) {
          add(() -> checks.judge("contention", plan, () -> search.query(plan), result));
        }
      }
    }
  }

  private boolean isRequested(Plan plan) {
    return plan.equals(Plan.contention(settings.threads(), settings.rounds()));
  }

  private Evidence optional(String name, Plan plan) {
    long limit = Math.min(budget(), BUDGETS_IN_ALL * budget() - optionalStates);
    if (limit <= 0 || (plan.threads() == 3 && statesWithThree * GROWTH > limit)) {
      return checks.tooLarge(name, plan);
    }
    Evidence result = checks.optional(name, plan, limit);
    optionalStates += result.checks().get(0).states();
    return result;
  }

  /** The states that one plan may take if no verdict depends on it. */
  private long budget() {
    return switch (settings.effort()) {
      case QUICK -> 5_000;
      case NORMAL -> 30_000;
      case THOROUGH -> 1_000_000;
    };
  }

  private void add(Supplier<Evidence> more) {
    if (evidence.findings().isEmpty()) {
      evidence = evidence.plus(more.get());
    }
  }
}
