package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.modelchecks.jpf.search.Machine.Next;
import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import dev.lockcheck.modelchecks.race.McsRace;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Searches one scenario depth first, again after each refinement, until there is an outcome. */
final class Exploration {
  private static final int DEPTH_LIMIT = 50_000;

  /** For counters that were made exact to settle progress, most of which never stop. */
  private static final int EXACT_DEPTH_LIMIT = 10_000;

  private static final int STATE_LIMIT = 3_000_000;
  private static final int STATES_A_REPORT = 2_000;

  /**
   * The first schedule that a depth-first search finds is long, so it looks on for shorter ones.
   */
  private static final int STATES_AFTER_FAILURE = 5_000;

  private final Machine machine;
  private final Run run;
  private final String scenario;
  private final IntConsumer progress;
  private StateGraph graph = new StateGraph();
  private int depthLimit = DEPTH_LIMIT;
  private boolean sawViolation;
  private String doubt = "";

  private record Visit(int state, Counters.@Nullable Result history) {}

  Exploration(Machine machine, Run run, String scenario, IntConsumer progress) {
    this.machine = machine;
    this.run = run;
    this.scenario = scenario;
    this.progress = progress;
  }

  Outcome explore() {
    while (true) {
      Halt halt = search();
      if (halt instanceof Halt.NotApplicable) {
        return outcome(
            Status.SKIPPED, "the lock has no int that counts acquisitions", null, Set.of());
      }
      Optional<Outcome> outcome = halt instanceof Halt.Refined ? Optional.empty() : judge(halt);
      if (outcome.isPresent()) {
        return outcome.get();
      }
    }
  }

  /** Builds the graph. Returns what cut the search short, other than a violation. */
  private @Nullable Halt search() {
    graph = new StateGraph();
    sawViolation = false;
    run.racesReached.clear();
    run.mcsShaped = false;
    machine.forget();
    machine.rewind();
    int enough = Integer.MAX_VALUE;
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(Machine.ROOT, null));
    while (graph.size() < enough) {
      Visit visit = path.element();
      run.counters.resume(visit.history());
      Transition step = machine.next();
      if (step == null) {
        graph.markExpanded(path.pop().state());
        if (path.isEmpty()) {
          break;
        }
        machine.back();
        continue;
      }
      if (step.halt() instanceof Halt.Violation) {
        sawViolation = true;
        enough = Math.min(enough, enoughAfterFailure());
      } else if (step.halt() != null) {
        return step.halt();
      }
      if (!graph.add(visit.state(), step) || step.next() == Next.END) {
        machine.back();
        continue;
      }
      path.push(new Visit(step.target(), run.counters.history()));
      if (graph.size() % STATES_A_REPORT == 0) {
        progress.accept(graph.size());
        // Looking at each doubling keeps the cost of all looks linear.
        if (Integer.bitCount(graph.size() / STATES_A_REPORT) == 1 && !graph.stuck().isEmpty()) {
          enough = Math.min(enough, enoughAfterFailure());
        }
      }
      Halt limit = limit(path.size());
      if (limit != null) {
        return limit;
      }
    }
    return null;
  }

  private int enoughAfterFailure() {
    return graph.size() + (run.symmetric ? 0 : STATES_AFTER_FAILURE);
  }

  private @Nullable Halt limit(int depth) {
    if (run.outOfTime()) {
      return new Halt.GaveUp("the time limit was reached");
    }
    if (depth > depthLimit) {
      return new Halt.GaveUp("a schedule grew past the limit of " + depthLimit + " steps");
    }
    return graph.size() > STATE_LIMIT
        ? new Halt.GaveUp("the limit of " + STATE_LIMIT + " states was reached")
        : null;
  }

  /** The outcome of the search just made, or nothing if it must be made again more exactly. */
  private Optional<Outcome> judge(@Nullable Halt halt) {
    boolean looksStuck = !sawViolation && !graph.stuck().isEmpty();
    if (run.symmetric && (sawViolation || looksStuck)) {
      run.symmetric = false; // A schedule can be replayed only if threads keep their names.
      doubt = " while a schedule was sought for a failure that the search had seen";
      return Optional.empty();
    }
    Counterexample counterexample = new Counterexample(machine, run, graph, scenario);
    if (sawViolation) {
      return conclude(counterexample.ofViolation());
    }
    if (looksStuck) {
      return conclude(counterexample.ofStuck(graph.stuck()));
    }
    if (halt instanceof Halt.GaveUp gaveUp) {
      return Optional.of(outcome(Status.INCOMPLETE, gaveUp.reason() + doubt, null, Set.of()));
    }
    try {
      return judgeGuesses(counterexample);
    } finally {
      run.replay = null;
    }
  }

  /** Every state can reach the end if the guesses go well. That is not to say that they do. */
  private Optional<Outcome> judgeGuesses(Counterexample counterexample) {
    // The runs that follow may go against their values, so the races in them do not count.
    Set<McsRace> races = Set.copyOf(run.racesReached);
    Witnesses witnesses = new Witnesses(machine, run, graph);
    BitSet unproven = Progress.unproven(graph, witnesses);
    if (unproven.isEmpty()) {
      return Optional.of(outcome(Status.CLEAN, run.abstractions(), null, races));
    }
    String unshown =
        "progress rests on a test or a timeout%s that real values were not shown to pass (%s)"
            .formatted(witnesses.place, run.abstractions());
    if (run.isPastLimit()) {
      String reason = "the time limit was reached while progress was tried on real values";
      return Optional.of(outcome(Status.INCOMPLETE, reason + doubt, null, Set.of()));
    }
    doubt = "; " + unshown;
    if (run.symmetric) {
      run.symmetric = false;
      return Optional.empty();
    }
    Optional<HangSearch.Hang> hang = new HangSearch(machine, run, graph, unproven).find();
    if (hang.isPresent()) {
      return conclude(counterexample.ofHang(hang.get()));
    }
    depthLimit = EXACT_DEPTH_LIMIT;
    return run.counters.pin(witnesses.doubted) || run.counters.pin(~Unknown.SOURCES)
        ? Optional.empty()
        : Optional.of(outcome(Status.INCOMPLETE, unshown, null, Set.of()));
  }

  private Optional<Outcome> conclude(Counterexample.Result result) {
    if (result instanceof Counterexample.Real real) {
      return Optional.of(
          outcome(Status.VIOLATED, run.abstractions(), real.finding(), real.races()));
    }
    if (result instanceof Counterexample.Unusable unusable) {
      return Optional.of(outcome(Status.INCOMPLETE, unusable.reason(), null, Set.of()));
    }
    String unconfirmed =
        "a failure could not be confirmed with real values (" + run.abstractions() + ")";
    doubt = " after " + unconfirmed;
    return run.counters.pin(((Counterexample.Doubtful) result).origins())
        ? Optional.empty()
        : Optional.of(outcome(Status.INCOMPLETE, unconfirmed, null, Set.of()));
  }

  private Outcome outcome(
      Status status, String detail, @Nullable Finding finding, Set<McsRace> races) {
    return new Outcome(
        status,
        detail,
        graph.size(),
        run.elapsed().toMillis(),
        finding,
        run.mcsShaped,
        Set.copyOf(races));
  }
}
