package dev.lockcheck.explorer.search;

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
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Answers one query. Weak memory is searched only if something races, and a violation is reported
 * under sequential consistency if it shows there too. Each pass starts again until it has run under
 * assumptions that it did not refute.
 */
public final class Exploration {
  private static final long REPEATS_BUDGET = 2_000;

  private final Machine machine;
  private final Query query;
  private final Precision precision;
  private final Limits limits;
  private final Successors successors;
  private final Map<String, List<Event>> outcomes = new TreeMap<>();
  private @Nullable Violation violation;
  private boolean weak;
  private boolean suspected;

  /** Whether transactions led to a failure with no unknown value on the way. */
  private boolean certain;

  public Exploration(Machine machine, Query query) {
    this(machine, query, new Limits(query), query.exact());
  }

  private Exploration(Machine machine, Query query, Limits limits, boolean keepsRepeats) {
    this.machine = machine;
    this.query = query;
    this.precision = new Precision(query.disabled());
    precision.keepsRepeats = keepsRepeats;
    this.limits = limits;
    this.successors = new Successors(machine, query, precision, limits);
  }

  public Result search() {
    Result result =
        guarded(query.weakMemory() ? this::searchJava : () -> settle(Memory.SEQUENTIAL));
    return result.ending() == Ending.EXHAUSTED && !precision.passAssumptions.isEmpty()
        ? withRepeats(result)
        : result;
  }

  /**
   * Dropping repeated writes can hide a bug. So the search is done again with all of them, which
   * ends if the loop does, and otherwise under sequential consistency, which drops none.
   */
  private Result withRepeats(Result bounded) {
    Exploration whole =
        new Exploration(
            machine, query, limits.upTo(Math.max(REPEATS_BUDGET, bounded.states())), true);
    Result exact = whole.guarded(whole::searchJava);
    if (exact.ending() == Ending.EXHAUSTED || exact.ending() == Ending.VIOLATED || whole.certain) {
      return exact;
    }
    weak = false;
    Result sequential = guarded(() -> settle(Memory.SEQUENTIAL));
    return sequential.ending() == Ending.EXHAUSTED ? bounded : sequential;
  }

  private void searchJava() {
    if (precision.uses(Reduction.RACE_FREE_SHORTCUT)) {
      while (!races()) {
        if (pass(new RaceDetector())) {
          return;
        }
      }
    }
    if (precision.uses(Reduction.TRANSACTIONS) && transactionsFindNothing()) {
      return;
    }
    if (certain) {
      limits.dropBudget();
    }
    weak = false;
    settle(Memory.SEQUENTIAL);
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
   * Transactions miss no violation, but they blur its trace and can make a thread look stuck, so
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
          Simulation run = new Simulation(successors);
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
    Search search = new Search(successors, successors.initial(memory), query);
    try {
      search.run();
      if (precision.isOutdated()) {
        new Scouting(successors).learnMore(memory, search.size());
        return false;
      }
    } catch (Unmodelled | LimitReached e) {
      if (!limits.isUsedUp() && precision.coarsening.end()) {
        return false;
      }
      throw e;
    }
    if ((search.hasCounterexample() || !search.outcomes().isEmpty())
        && precision.coarsening.end()) {
      return false;
    }
    if (precision.mergesAccesses() && search.hasCounterexample()) {
      suspected = true;
      certain =
          !search.isStuck()
              && Objects.requireNonNull(search.counterexample()).stream()
                  .allMatch(step -> step.abstractions == 0);
      return true;
    }
    // A replay knows no prospects, so it could number its choices otherwise.
    if (!search.outcomes().isEmpty() && precision.dropProspects()) {
      return false;
    }
    Replay replay =
        new Replay(successors, memory instanceof RaceDetector ? Memory.SEQUENTIAL : memory);
    Map<String, List<Event>> reached = new TreeMap<>();
    for (String outcome : search.outcomes()) {
      if (!outcomes.containsKey(outcome)) {
        List<Step> path = search.pathTo(outcome);
        List<Event> trace = replay.reaching(path, outcome);
        if (trace == null) {
          Refinement.after(precision, path, "the outcome \"" + outcome + "\"");
          return false;
        }
        reached.put(outcome, trace);
      }
    }
    List<Step> path = search.counterexample();
    if (path != null && (violation == null || !search.isStuck())) {
      Violation confirmed = search.isStuck() ? replay.stuck(path) : replay.failing(path);
      if (confirmed == null) {
        Refinement.after(
            precision, path, search.isStuck() ? "a thread stuck for good" : "a violation");
        return false;
      }
      violation = confirmed;
    }
    outcomes.putAll(reached);
    return true;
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
    assumptions.addAll(precision.passAssumptions);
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
