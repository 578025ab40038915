package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.modelchecks.race.McsRace;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One run of a schedule with real values for the clock and for random numbers. */
final class Replay {
  final List<TraceStep> trace = new ArrayList<>();
  final Set<McsRace> races = EnumSet.noneOf(McsRace.class);
  final Inputs inputs;

  /** Whether {@link #trace} is kept, which is slow. */
  final boolean narrated;

  /** The origins of a value that would have sent a branch the other way; 0 if there is none. */
  long contradicted;

  /** The transitions taken before any contradiction. */
  int agreed;

  /** The {@link Unknown#SOURCES} that were read. */
  long sourcesRead;

  /** The origins of the values that a counter could have been stepped from. */
  long stepped;

  Replay(Inputs inputs, boolean narrated) {
    this.inputs = inputs;
    this.narrated = narrated;
  }

  Replay copy() {
    Replay copy = new Replay(inputs.copy(), narrated);
    copy.trace.addAll(trace);
    copy.races.addAll(races);
    copy.contradicted = contradicted;
    copy.agreed = agreed;
    copy.sourcesRead = sourcesRead;
    copy.stepped = stepped;
    return copy;
  }
}
