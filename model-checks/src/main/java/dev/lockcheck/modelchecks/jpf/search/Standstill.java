package dev.lockcheck.modelchecks.jpf.search;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.modelchecks.jpf.search.Machine.Position;
import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Carries a replay on from a stuck state, to show what each thread is left doing. */
final class Standstill {
  private static final int LONGEST_LAP = 200;

  private final Machine machine;
  private final StateGraph graph;
  private final Replay replay;

  /** The edges that the threads can count on. */
  private final Predicate<Edge> possible;

  /** Where in the trace the steps after the point of no return begin. */
  private final int approach;

  private int state;

  private record Fate(String verb, String place) {
    String of(List<String> threads) {
      int last = threads.size() - 1;
      return last == 0
          ? "thread %s %ss for ever at %s".formatted(threads.get(0), verb, place)
          : "threads %s and %s %s for ever at %s"
              .formatted(
                  String.join(", ", threads.subList(0, last)), threads.get(last), verb, place);
    }
  }

  record Account(Property property, String summary, String note) {}

  Standstill(Machine machine, StateGraph graph, Replay replay, Predicate<Edge> possible) {
    this.possible = possible;
    this.machine = machine;
    this.graph = graph;
    this.replay = replay;
    approach = replay.trace.size();
  }

  Account from(int stuck, BitSet trap) {
    state = stuck;
    if (!trap.get(stuck) || !graph.choosesThread(stuck)) {
      graph
          .shortestPath(
              stuck, edge -> trap.get(edge.to()) && graph.choosesThread(edge.to()), possible)
          .ifPresent(path -> path.forEach(this::follow));
    }
    Map<Fate, List<String>> fates = new LinkedHashMap<>();
    boolean attemptWaits = false;
    for (Position thread : machine.positions()) {
      List<TraceStep> lap = lap(thread);
      if (!thread.file().isEmpty()) {
        fates.computeIfAbsent(tell(thread, lap), fate -> new ArrayList<>()).add(thread.name());
        attemptWaits |= thread.attempting();
      }
    }
    String summary =
        fates.isEmpty()
            ? "the free lock can never be taken"
            : fates.entrySet().stream()
                .map(fate -> fate.getKey().of(fate.getValue()))
                .collect(joining(", and "));
    return attemptWaits
        ? new Account(
            Property.CONTRACT,
            "an attempt that has to give up waits for the lock: " + summary,
            "The holder keeps the lock until the attempt returns, and it never does.")
        : new Account(
            Property.PROGRESS,
            summary,
            "From here no schedule lets every thread finish, short of a spurious wake-up.");
  }

  /** Ends the thread's trace with its lap, in place of any turns that it has just made. */
  private Fate tell(Position thread, List<TraceStep> lap) {
    String verb = canMove(thread) ? "spin" : "wait";
    for (int i = replay.trace.size() - 1; i >= approach; i--) {
      TraceStep step = replay.trace.get(i);
      if (lap.contains(step)) {
        replay.trace.remove(i);
      } else if (step.thread().equals(thread.name())) {
        break;
      }
    }
    for (TraceStep step : lap) {
      replay.trace.add(
          new TraceStep(
              step.thread(), step.file(), step.line(), step.action() + "  (repeats for ever)"));
    }
    if (lap.isEmpty()) {
      replay.trace.add(
          new TraceStep(thread.name(), thread.file(), thread.line(), verb + "s for ever"));
    }
    return new Fate(verb, thread.file() + ":" + thread.line());
  }

  /** Runs the thread alone until it comes round, and returns its distinct steps. */
  private List<TraceStep> lap(Position thread) {
    int start = replay.trace.size();
    BitSet seen = new BitSet();
    for (int i = 0; i < LONGEST_LAP && !(seen.get(state) && graph.choosesThread(state)); i++) {
      seen.set(state);
      Optional<Edge> edge = moves(thread).stream().min(Comparator.comparing(e -> seen.get(e.to())));
      if (edge.isEmpty()) {
        break;
      }
      follow(edge.get());
    }
    List<TraceStep> added = replay.trace.subList(start, replay.trace.size());
    List<TraceStep> lap = added.stream().distinct().toList();
    added.clear();
    return lap;
  }

  private boolean canMove(Position thread) {
    return !moves(thread).isEmpty();
  }

  private List<Edge> moves(Position thread) {
    return graph.edgesFrom(state).stream()
        .filter(edge -> edge.thread() == thread.thread() && possible.test(edge))
        .toList();
  }

  private void follow(Edge edge) {
    machine.take(edge.choice());
    state = edge.to();
  }
}
