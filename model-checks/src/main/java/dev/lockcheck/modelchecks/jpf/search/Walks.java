package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import org.jspecify.annotations.Nullable;

/** Starts walks over one graph. The set-up is slow, so they share it unless it draws a number. */
final class Walks {
  private final Machine machine;
  private final Run run;
  private final StateGraph graph;
  private @Nullable SetUp setUp;

  private record SetUp(Transition step, Machine.Snapshot after, boolean draws) {}

  Walks(Machine machine, Run run, StateGraph graph) {
    this.machine = machine;
    this.run = run;
    this.graph = graph;
  }

  /** A walk that has taken the only edge from the root. It ends any earlier one. */
  Walk start(Replay replay) {
    if (setUp == null) {
      Replay first = new Replay(Inputs.leaping(Inputs.NO_LEAP, Inputs.Rolls.LOWEST), false);
      Transition step = runSetUp(first);
      setUp = new SetUp(step, machine.snapshot(), (first.sourcesRead & Unknown.RANDOM) != 0);
    }
    if (setUp.draws()) {
      return new Walk(machine, graph, replay, runSetUp(replay));
    }
    run.replay = replay;
    setUp.after().restore();
    return new Walk(machine, graph, replay, setUp.step());
  }

  /** A walk that goes on from where another once stood. It ends any earlier one. */
  Walk resume(Walk.Checkpoint checkpoint) {
    Walk walk = new Walk(machine, graph, checkpoint);
    run.replay = walk.replay;
    checkpoint.snapshot().restore();
    return walk;
  }

  private Transition runSetUp(Replay replay) {
    run.replay = replay;
    machine.rewind();
    return machine.take(0);
  }
}
