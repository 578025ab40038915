package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Watcher;
import dev.lockcheck.modelchecks.race.Access;
import dev.lockcheck.modelchecks.race.McsRace;
import dev.lockcheck.modelchecks.race.RaceProgress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows, for a lock that behaves like MCS, that its two races are reached and survived. */
final class RaceChecks {
  private static final Plan PLAN = Plan.contention(2, 1);
  private static final String SHAPE = "mcs";

  private final LockSearch search;
  private final Checks checks;

  RaceChecks(LockSearch search, Checks checks) {
    this.search = search;
    this.checks = checks;
  }

  Evidence check() {
    Result result = watch(PLAN);
    Plan plan = PLAN;
    // Where a lock has a fast path, a third thread is needed to bring about a queue.
    if (result.outcomes().containsKey(SHAPE)
        && !reachedAll(result)
        && search.settings.threads() > 2) {
      plan = Plan.contention(3, 1);
      result = watch(plan);
    }
    if (!result.outcomes().containsKey(SHAPE)) {
      return Evidence.NONE;
    }
    List<Check> results = new ArrayList<>();
    for (McsRace race : McsRace.values()) {
      boolean survived = result.ending() == Result.Ending.EXHAUSTED && reached(result, race);
      String detail =
          survived
              ? "reached and survived: " + race.description()
              : result.reason().isEmpty() ? "this lock never gets into the race" : result.reason();
      results.add(
          checks.check(
              race.scenario(),
              plan,
              search.settings.memory(),
              result,
              survived ? Status.CLEAN : Status.SKIPPED,
              detail));
    }
    return new Evidence(results, List.of(), List.of());
  }

  /** Transactions would skip the states of a race, and symmetry would assume "in either order". */
  private Result watch(Plan plan) {
    return search.explore(
        search
            .query(plan)
            .disabled(Set.of(Reduction.SYMMETRY, Reduction.TRANSACTIONS))
            .stateLimit(200_000)
            .watcher(new RaceWatcher()));
  }

  private static boolean reachedAll(Result result) {
    return Arrays.stream(McsRace.values()).allMatch(race -> reached(result, race));
  }

  private static boolean reached(Result result, McsRace race) {
    long orders =
        result.outcomes().keySet().stream()
            .filter(outcome -> outcome.startsWith(race.scenario()))
            .count();
    return orders >= (race == McsRace.SIMULTANEOUS_ACQUIRE ? 2 : 1);
  }

  /** Feeds the explorer's events to the races' state machines. */
  private static final class RaceWatcher implements Watcher {
    /** {@link RaceProgress} leaves the sign free as long as fields have small numbers. */
    private static final int RELEASING = Integer.MIN_VALUE;

    private final Map<String, Integer> fields = new HashMap<>();

    @Override
    public int next(int progress, Event event) {
      Event.Detail detail = event.access();
      if (event.kind() == Event.Kind.NOTE && event.text().startsWith("calls ")) {
        return event.text().equals("calls unlock()") ? RELEASING : RaceProgress.START;
      }
      if (detail == null || event.site() == null || event.kind() == Event.Kind.FENCE) {
        return progress;
      }
      String value = event.kind() == Event.Kind.STORE ? detail.written() : detail.read();
      Access access =
          new Access(
              Access.Kind.valueOf(event.kind().name()),
              fields.computeIfAbsent(detail.field(), field -> fields.size()),
              !detail.reference()
                  ? Access.Value.PRIMITIVE
                  : value.equals("null") ? Access.Value.NULL : Access.Value.REFERENCE,
              progress < 0 ? Access.Phase.UNLOCK : Access.Phase.LOCK);
      return RaceProgress.advance(progress & ~RELEASING, access) | (progress & RELEASING);
    }

    @Override
    public @Nullable String outcome(int[] all) {
      int[] progress = Arrays.stream(all).map(each -> each & ~RELEASING).toArray();
      if (McsRace.RELEASE_WHILE_ENQUEUE.reached(progress)) {
        return McsRace.RELEASE_WHILE_ENQUEUE.scenario();
      }
      if (RaceProgress.showsMcsShape(progress)) {
        return SHAPE;
      }
      // The threads' stages, in order, tell which of them swapped first.
      return McsRace.SIMULTANEOUS_ACQUIRE.reached(progress)
          ? McsRace.SIMULTANEOUS_ACQUIRE.scenario() + Arrays.toString(progress)
          : null;
    }
  }
}
