package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.modelchecks.jpf.search.Inputs.Rolls;
import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import dev.lockcheck.modelchecks.race.McsRace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a short schedule to a failure, and accepts it only if real values follow it too. */
final class Counterexample {
  private static final int SCHEDULES_TO_TRY = 30;
  private static final int LEAPS_TO_TRY = 12;
  private static final String SHUT_TEST =
      "The way out lies behind a test whose operands no longer change, or that a minute on the"
          + " clock does not turn.";

  private final Machine machine;
  private final Run run;
  private final StateGraph graph;
  private final String scenario;
  private @Nullable Halt lastHalt;

  sealed interface Result {}

  record Real(Finding finding, Set<McsRace> races) implements Result {}

  /** No schedule held up, because of the unknown values with these origins. */
  record Doubtful(long origins) implements Result {}

  record Unusable(String reason) implements Result {}

  Counterexample(Machine machine, Run run, StateGraph graph, String scenario) {
    this.machine = machine;
    this.run = run;
    this.graph = graph;
    this.scenario = scenario;
  }

  Result ofViolation() {
    return confirm(
        edge -> edge.to() == StateGraph.VIOLATION,
        (replay, last) ->
            lastHalt instanceof Halt.Violation violation
                ? real(violation.property(), violation.summary(), replay, List.of())
                : unusable());
  }

  Result ofStuck(BitSet stuck) {
    return confirm(
        edge -> edge.to() != StateGraph.VIOLATION && stuck.get(edge.to()),
        (replay, last) ->
            standstill(
                replay, last.to(), graph.trap(last.to()), edge -> !edge.isSpurious(), List.of()));
  }

  /** Runs the hang once more, to put it into words. */
  Result ofHang(HangSearch.Hang hang) {
    try {
      Walk walk =
          new Walks(machine, run, graph).start(new Replay(Inputs.uneven(hang.seed()), true));
      boolean arrived = walk.follow(hang.path().subList(0, hang.freshFrom()));
      walk.replay.inputs.rolls = Inputs.Rolls.SEEDED;
      if (!arrived
          || !walk.follow(hang.path().subList(hang.freshFrom(), hang.path().size()))
          || walk.replay.contradicted != 0) {
        return unusable();
      }
      BitSet trap = new BitSet();
      hang.trap().forEach(edge -> trap.set(edge.to()));
      return standstill(walk.replay, walk.state(), trap, hang.trap()::contains, List.of(SHUT_TEST));
    } finally {
      run.replay = null;
    }
  }

  private Result standstill(
      Replay replay, int state, BitSet trap, Predicate<Edge> possible, List<String> reasons) {
    // A race that comes after the point of no return is not to blame.
    Set<McsRace> races = Set.copyOf(replay.races);
    Standstill.Account account = new Standstill(machine, graph, replay, possible).from(state, trap);
    replay.races.retainAll(races);
    List<String> notes = new ArrayList<>(List.of(account.note()));
    notes.addAll(reasons);
    if (run.sawLongWait) {
      notes.add("A timeout of more than a minute is not counted as a way out.");
    }
    return real(account.property(), account.summary(), replay, notes);
  }

  private Result confirm(Predicate<Edge> goal, BiFunction<Replay, Edge, Result> explain) {
    Set<Edge> contradicted = new HashSet<>();
    long origins = 0;
    try {
      while (contradicted.size() < SCHEDULES_TO_TRY) {
        Optional<List<Edge>> path =
            graph.shortestPath(Machine.ROOT, goal, edge -> !contradicted.contains(edge));
        if (path.isEmpty()) {
          break;
        }
        List<Edge> edges = path.get();
        Replay replay = bestReplay(edges);
        if (replay.contradicted == 0) {
          return replay.agreed == edges.size()
              ? explain.apply(replay, edges.get(edges.size() - 1))
              : unusable();
        }
        origins |= replay.contradicted;
        contradicted.add(edges.get(replay.agreed));
      }
      return new Doubtful(origins);
    } finally {
      run.replay = null;
    }
  }

  /** The replay that gets furthest. If one is not contradicted, the machine is left at its end. */
  private Replay bestReplay(List<Edge> path) {
    Replay best = play(path, new Replay(Inputs.leaping(Inputs.NO_LEAP, Rolls.LOWEST), true));
    if ((best.contradicted & (Unknown.CLOCK | Unknown.RANDOM)) == 0) {
      return best;
    }
    for (int leap = 0; leap <= Math.min(best.inputs.clockReadings, LEAPS_TO_TRY); leap++) {
      for (Rolls rolls : List.of(Rolls.LOWEST, Rolls.HIGHEST)) {
        // A leap at the first reading is the same as a steady clock.
        Replay replay = play(path, new Replay(Inputs.leaping(leap, rolls), true));
        if (replay.contradicted == 0) {
          return replay;
        }
        best = replay.agreed > best.agreed ? replay : best;
      }
    }
    return best;
  }

  private Replay play(List<Edge> path, Replay replay) {
    run.replay = replay;
    machine.rewind();
    for (Edge edge : path) {
      Transition step = machine.take(edge.choice());
      lastHalt = step.halt();
      int reached = lastHalt == null ? step.target() : StateGraph.VIOLATION;
      if (replay.contradicted != 0 || reached != edge.to()) {
        break;
      }
      replay.agreed++;
    }
    return replay;
  }

  private Result unusable() {
    return new Unusable(
        lastHalt instanceof Halt.GaveUp gaveUp
            ? gaveUp.reason()
            : "JPF found a failure but did not repeat it on the same schedule");
  }

  private Result real(Property property, String summary, Replay replay, List<String> notes) {
    return new Real(
        new Finding(property, "jpf", scenario, summary, folded(replay.trace), notes), replay.races);
  }

  /** Shows a run of equal steps once. */
  private static List<TraceStep> folded(List<TraceStep> trace) {
    List<TraceStep> folded = new ArrayList<>();
    int start = 0;
    while (start < trace.size()) {
      TraceStep step = trace.get(start);
      int end = start + 1;
      while (end < trace.size() && trace.get(end).equals(step)) {
        end++;
      }
      String times = end - start == 1 ? "" : "  (" + (end - start) + " times)";
      folded.add(new TraceStep(step.thread(), step.file(), step.line(), step.action() + times));
      start = end;
    }
    return folded;
  }
}
