package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.explorer.Clock;
import dev.lockcheck.explorer.Clock.Steady.Grain;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Checks that timed calls give up neither before their timeout nor long after it. */
final class Punctuality {
  private static final String NOT_EARLY = "timeouts-not-early";
  private static final String ON_TIME = "timeouts-on-time";

  private static final long MILLI = 1_000_000;
  private static final long SECOND = 1000 * MILLI;

  private static final List<Run> RUNS =
      List.of(
          new Run(SECOND, Grain.COARSE, 1, Holder.STAYS),
          new Run(SECOND, Grain.COARSE, 0.05, Holder.STAYS),
          new Run(SECOND, Grain.COARSE, 0.9, Holder.STAYS),
          // Only on a fine clock does a call get past its first few dozen spins.
          new Run(SECOND, Grain.FINE_AT_FIRST, 1, Holder.STAYS),
          // No whole number of seconds, and too many nanoseconds for an int.
          new Run(2750 * MILLI, Grain.COARSE, 1, Holder.STAYS),
          new Run(60 * SECOND, Grain.COARSE, 1, Holder.STAYS),
          // These show what rounding to milliseconds loses.
          new Run(MILLI / 2, Grain.COARSE, 1, Holder.STAYS),
          new Run(50 * MILLI, Grain.FINE_AT_FIRST, 1, Holder.STAYS),
          new Run(SECOND, Grain.COARSE, 1, Holder.FLICKERS),
          new Run(SECOND, Grain.COARSE, 0.7, Holder.FLICKERS),
          new Run(SECOND, Grain.COARSE, 1, Holder.FLICKERS_UNSEEN));

  private static final long MAX_STEPS = 5_000_000;

  private final LockSearch search;
  private final Checks checks;
  private final Offers offers;

  /**
   * One run on a steady clock.
   *
   * @param wakesAfter the share of their timeout after which long waits return
   */
  private record Run(long timeout, Grain grain, double wakesAfter, Holder holder) {
    Clock clock(Grain ticks, int seed) {
      return new Clock.Steady(timeout, ticks, wakesAfter, holder.stepsATurn, seed);
    }
  }

  /** What the holder does meanwhile. */
  private enum Holder {
    STAYS(64),
    /** It lets go for a moment, in lockstep with the caller. */
    FLICKERS(1),
    /** It is back before the caller's next turn. */
    FLICKERS_UNSEEN(5);

    final int stepsATurn;

    Holder(int stepsATurn) {
      this.stepsATurn = stepsATurn;
    }
  }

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

  /** Searches in which no time passes. Each is to be made only if those before it found nothing. */
  List<Supplier<Evidence>> notEarly() {
    List<Supplier<Evidence>> all = new ArrayList<>();
    for (Sides sides : Sides.values()) {
      for (boolean otherTries : List.of(false, true)) {
        Plan plan = sides.against(otherTries ? "W" : "L");
        if (offers.fits(plan)) {
          all.add(
              () ->
                  checks.run(
                      NOT_EARLY,
                      plan,
                      () ->
                          timing("amongOthers", sides.reads, sides.othersRead, otherTries)
                              .clock(Clock.FROZEN)
                              .checksProgress(false)
                              .checksExceptions(false)));
        }
      }
    }
    return all;
  }

  /** Runs on a steady clock, up to the first finding. */
  Evidence onTime() {
    Evidence evidence = Evidence.NONE;
    for (Sides sides : Sides.values()) {
      Plan plan = sides.against("H");
      if (offers.fits(plan) && evidence.findings().isEmpty()) {
        evidence =
            evidence.plus(
                measure(
                    plan,
                    RUNS,
                    run ->
                        timing(
                            "whileHeld",
                            sides.reads,
                            sides.othersRead,
                            run.timeout,
                            run.holder != Holder.STAYS)));
      }
    }
    Plan await = new Plan("D");
    List<Run> alone = RUNS.stream().filter(run -> run.holder == Holder.STAYS).toList();
    return offers.fits(await) && evidence.findings().isEmpty()
        ? evidence.plus(measure(await, alone, run -> timing("unsignalled", run.timeout)))
        : evidence;
  }

  private Query timing(String program, Object... arguments) {
    return search
        .query(
            "Timing",
            program,
            Stream.concat(Stream.of(search.settings.threads()), Stream.of(arguments)).toArray())
        .weakMemory(false);
  }

  /** These are single runs, so the check is not exhaustive. */
  private Evidence measure(Plan plan, List<Run> runs, Function<Run, Query> program) {
    long steps = 0;
    long millis = 0;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      Query query = program.apply(run).clock(run.clock(run.grain, i)).stateLimit(MAX_STEPS);
      Result result = search.simulate(query);
      // Ticks are stalls that no real run has, so what they find must be found with shorter ones.
      for (Grain grain : List.of(Grain.FINE, Grain.FINEST)) {
        result =
            result.violation() == null ? result : search.simulate(query.clock(run.clock(grain, i)));
      }
      if (result.ending() != Result.Ending.EXHAUSTED) {
        // A run has no search behind it in which to look for a second finding.
        return checks.judge(ON_TIME, plan, () -> query.stateLimit(0), result);
      }
      steps += result.states();
      millis += result.millis();
    }
    String detail = PlanText.of(plan) + ": " + runs.size() + " runs on a steady clock";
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
