package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.explorer.Clock;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Checks that timed calls give up neither before their timeout nor long after it. */
final class Punctuality {
  private static final String NOT_EARLY = "timeouts-not-early";
  private static final String ON_TIME = "timeouts-on-time";

  /** The second is no whole number of seconds, and its nanoseconds fit no {@code int}. */
  private static final List<Long> TIMEOUTS = List.of(1_000_000_000L, 2_750_000_000L);

  /**
   * After which share of their timeout long waits return: all of it, or early and for no reason.
   */
  private static final List<Double> WAKE_UPS = List.of(1.0, 0.05, 0.9);

  private static final int TICKS_A_TIMEOUT = 25;
  private static final long MAX_STEPS = 5_000_000;

  private final LockSearch search;
  private final Checks checks;
  private final Offers offers;

  /** Which side the timed call takes, and which the other threads. */
  private enum Sides {
    WRITERS(false, false),
    TIMED_READER(true, false),
    TIMED_WRITER(false, true);

    final boolean reads;
    final boolean othersRead;

    Sides(boolean reads, boolean othersRead) {
      this.reads = reads;
      this.othersRead = othersRead;
    }

    Plan against(String others) {
      return new Plan(
          (reads ? "w " : "W ") + (othersRead ? others.toLowerCase(Locale.ROOT) : others));
    }
  }

  Punctuality(LockSearch search, Checks checks, Offers offers) {
    this.search = search;
    this.checks = checks;
    this.offers = offers;
  }

  /** The checks, each to be made only if those before it found nothing. */
  List<Supplier<Evidence>> checks() {
    int capacity = search.settings.threads();
    List<Supplier<Evidence>> all = new ArrayList<>();
    for (Sides sides : Sides.values()) {
      Plan plan = sides.against("L");
      if (offers.fits(plan)) {
        all.add(
            () ->
                checks.run(
                    NOT_EARLY,
                    plan,
                    () ->
                        timing("amongOthers", capacity, sides.reads, sides.othersRead, 1)
                            .clock(Clock.FROZEN)
                            .checksProgress(false)));
        all.add(
            () ->
                measure(
                    sides.against("H"),
                    timeout ->
                        timing("whileHeld", capacity, sides.reads, sides.othersRead, timeout)));
      }
    }
    if (offers.fits(new Plan("D"))) {
      all.add(() -> measure(new Plan("D"), timeout -> timing("unsignalled", capacity, timeout)));
    }
    return all;
  }

  private Query timing(String program, Object... arguments) {
    return search.query("Timing", program, arguments).weakMemory(false);
  }

  /** These are single runs, so the check is not exhaustive. */
  private Evidence measure(Plan plan, LongFunction<Query> program) {
    long steps = 0;
    long millis = 0;
    for (long timeout : TIMEOUTS) {
      for (double wakesAfter : WAKE_UPS) {
        Query query =
            program
                .apply(timeout)
                .clock(new Clock.Steady(timeout / TICKS_A_TIMEOUT, wakesAfter))
                .stateLimit(MAX_STEPS);
        Result result = search.simulate(query);
        if (result.ending() != Result.Ending.EXHAUSTED) {
          return checks.judge(
              ON_TIME, plan, () -> query.checksExceptions(false).stateLimit(0), result);
        }
        steps += result.states();
        millis += result.millis();
      }
    }
    String detail =
        PlanText.of(plan) + ": " + TIMEOUTS.size() * WAKE_UPS.size() + " runs on a steady clock";
    return Checks.only(
        new Check(
            ExplorerEngine.NAME,
            ON_TIME,
            MemoryModel.SC,
            plan.threads(),
            plan.rounds(),
            false,
            steps,
            millis,
            Check.Status.CLEAN,
            detail));
  }
}
