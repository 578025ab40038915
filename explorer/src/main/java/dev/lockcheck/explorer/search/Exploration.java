package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Clock;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Result.Ending;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.memory.JavaMemory;
import dev.lockcheck.explorer.memory.RaceDetector;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.vm.Machine;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers one query. Weak memory is searched only if something races, and a violation is reported
 * under sequential consistency if it shows there too. Each pass starts again until it has run under
 * assumptions that it did not refute.
 */
public final class Exploration {

  private final Machine machine;
  private final Query query;
  private final Precision precision;
  private final Limits limits;
  private final Successors successors;
  private final Refinement refinement;
  private final Map<String, List<Event>> outcomes = new TreeMap<>();
  private @Nullable Violation violation;
  private boolean weak;
  private boolean suspected;

  /** Whether transactions led to a failure with no unknown value on the way. */
  private boolean certain;

  /** How often a failed replay has made the search more precise. */
  private int refinements;

  /** All the outcomes that there can be, once a folded search has found nothing else. */
  private Set<String> sought = Set.of();

  public Exploration(Machine machine, Query query) {
    this.machine = machine;
    this.query = query;
    this.precision =
        new Precision(
            query.exact()
                ? Stream.concat(query.disabled().stream(), Stream.of(Reduction.FOLDED_RETRIES))
                    .collect(Collectors.toSet())
                : query.disabled());
    this.limits = new Limits(query);
    this.successors = new Successors(machine, query, precision, limits);
    this.refinement = new Refinement(successors);
  }

  public Result search() {
    return guarded(query.weakMemory() ? this::searchJava : () -> settle(Memory.SEQUENTIAL));
  }

  private void searchJava() {
    if (precision.uses(Reduction.RACE_FREE_SHORTCUT)) {
      while (!races()) {
        if (pass(new RaceDetector())) {
          return;
        }
      }
    }
    int before;
    do {
      if (precision.uses(Reduction.TRANSACTIONS) && transactionsFindNothing()) {
        return;
      }
      before = refinements;
      weak = false;
      settle(Memory.SEQUENTIAL);
    } while (violation == null && refinements > before);
    weak = !hasAnswer();
    if (weak) {
      settle(new JavaMemory());
    }
    if (certain && violation == null) {
      throw new Unmodelled(
          "two ways of searching disagree on whether there is a violation, which is a bug in lockcheck");
    }
  }

  /**
   * Transactions miss no violation, but they coarsen its trace and can make a thread look stuck, so
   * whatever they find is looked for again one access at a time.
   */
  private boolean transactionsFindNothing() {
    if (query.allOutcomes()) {
      settle(Memory.SEQUENTIAL); // An outcome's simplest witness is one that needs no weak memory.
    }
    weak = true;
    precision.mergeAccesses(true);
    suspected = violation != null;
    if (!suspected) {
      settle(new JavaMemory());
    }
    precision.mergeAccesses(false);
    return !suspected;
  }

  private void settle(Memory memory) {
    while (!pass(memory)) {}
  }

  public Result simulate() {
    return guarded(
        () -> {
          Simulation run =
              new Simulation(
                  successors, query.clock() instanceof Clock.Steady steady ? steady : null);
          try {
            violation = run.toEnd();
          } finally {
            run.outcomes.forEach(outcome -> outcomes.put(outcome, List.of()));
          }
        });
  }

  private boolean races() {
    return precision.has(Precision.Feature.RACE);
  }

  private boolean hasAnswer() {
    return violation != null && !(query.allOutcomes() && violation instanceof Violation.Stuck);
  }

  /** Returns false if the pass must be run again with what it learned. */
  private boolean pass(Memory memory) {
    precision.restart(memory);
    Search search =
        new Search(
            successors,
            successors.initial(memory),
            query,
            memory instanceof JavaMemory ? sought : Set.of());
    try {
      search.run();
      if (precision.isOutdated()) {
        new Scouting(successors).learnMore(memory, search.size());
        return false;
      }
    } catch (Unmodelled | LimitReached e) {
      if (!limits.isUsedUp() && (precision.havoc.trackMore() || precision.stopFolding())) {
        return false;
      }
      throw e;
    }
    if (!search.hasCounterexample() && search.outcomes().isEmpty()) {
      return true;
    }
    // What replays is real however coarsely it was found, which often saves tracking.
    boolean isFinal =
        !precision.folds()
            && !(precision.mergesAccesses()
                && (search.hasCounterexample() || precision.reliesOnProspects()));
    if (isFinal
        && search.stuck() == null
        && !precision.havoc.tracksAll()
        && confirm(search, memory) == null) {
      return true;
    }
    if (precision.isOutdated() || refinement.beforeReplay(search)) {
      return false;
    }
    if (precision.mergesAccesses() && search.hasCounterexample()) {
      suspected = true;
      List<Step> path = search.pathToFailure();
      certain =
          path != null
              && !precision.folds()
              && path.stream().allMatch(step -> step.abstractions == 0);
      return true;
    }
    if (precision.stopFolding()) {
      // The pass's paths cannot be made again now.
      boolean isComplete = !search.hasFailure() && (search.stuck() == null || violation != null);
      sought = isComplete ? Set.copyOf(search.outcomes()) : Set.of();
      return false;
    }
    // A replay knows no prospects, so it could number its choices otherwise.
    if (!search.outcomes().isEmpty() && precision.dropProspects()) {
      return false;
    }
    Confirmation.Doubt doubt = confirm(search, memory);
    if (doubt != null) {
      refinement.afterReplay(doubt);
      refinements++;
    }
    return doubt == null;
  }

  /** Takes over what the pass found, if all of it replays. */
  private Confirmation.@Nullable Doubt confirm(Search search, Memory memory) {
    Confirmation confirmation = new Confirmation(successors, search, memory);
    Confirmation.Doubt doubt = confirmation.run(outcomes.keySet(), violation == null);
    if (doubt == null) {
      outcomes.putAll(confirmation.outcomes);
      violation = confirmation.violation == null ? violation : confirmation.violation;
    }
    return doubt;
  }

  private Result guarded(Runnable work) {
    try {
      work.run();
      return result(violation == null ? Ending.EXHAUSTED : Ending.VIOLATED, "");
    } catch (Unmodelled e) {
      return result(Ending.UNMODELLED, String.valueOf(e.getMessage()));
    } catch (LimitReached e) {
      return result(Ending.LIMIT, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return result(Ending.LIMIT, limits.outOfMemory());
    }
  }

  private Result result(Ending ending, String reason) {
    Set<String> assumptions = new TreeSet<>(machine.assumptions);
    assumptions.addAll(precision.assumptions);

    return new Result(
        ending,
        reason,
        limits.ranOut(),
        limits.states(),
        limits.elapsedMillis(),
        weak,
        violation,
        outcomes,
        List.copyOf(assumptions));
  }
}
