package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Transition;
import org.jspecify.annotations.Nullable;

/** Starts walks over one graph. The set-up is slow, so they share it unless it draws a number. */
final class Walks {
  private final Machine machine;
  private final Run run;
  private final StateGraph graph;
  private @Nullable Transition setUp;
  private boolean setUpDraws;

  Walks(Machine machine, Run run, StateGraph graph) {
    this.machine = machine;
    this.run = run;
    this.graph = graph;
  }

  /** A walk that has taken the only edge from the root. It ends any earlier one. */
  Walk start(Replay replay) {
    if (setUp == null) {
      Replay first = new Replay(Inputs.leaping(Inputs.NO_LEAP, Inputs.Rolls.LOWEST), false);
      setUp = runSetUp(first);
      setUpDraws = (first.sourcesRead & Unknown.RANDOM) != 0;
      machine.mark();
    }
    if (setUpDraws) {
      return new Walk(machine, graph, replay, runSetUp(replay));
    }
    run.replay = replay;
    machine.rewindToMark();
    return new Walk(machine, graph, replay, setUp);
  }

  private Transition runSetUp(Replay replay) {
    run.replay = replay;
    machine.rewind();
    return machine.take(0);
  }
}
