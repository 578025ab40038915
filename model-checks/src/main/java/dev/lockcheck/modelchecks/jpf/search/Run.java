package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import dev.lockcheck.modelchecks.race.McsRace;
import dev.lockcheck.modelchecks.race.RaceProgress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the search and JPF's listener share while one scenario is checked. */
final class Run {
  final Counters counters;
  final Set<McsRace> racesReached = EnumSet.noneOf(McsRace.class);
  boolean mcsShaped;

  /** The {@link Unknown#SOURCES} that the lock has used. */
  long sourcesUsed;

  /** Whether one thread interrupts another, which makes the interrupt flags shared. */
  boolean interruptsShared;

  /** Whether states that differ only in which thread is which count as one. */
  boolean symmetric = true;

  /** Whether the lock has waited for longer than {@link Inputs#PATIENCE_NANOS}. */
  boolean sawLongWait;

  /** Set while the program runs on real values. */
  @Nullable Replay replay;

  // The transition that is under way.
  Certainty certainty = Certainty.SURE;
  @Nullable Halt halt;
  @Nullable Guess guess;

  private final long started = System.nanoTime();
  private final Duration timeLimit;

  Run(int threads, Duration timeLimit) {
    counters = new Counters(threads);
    this.timeLimit = timeLimit;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  boolean outOfTime() {
    return replay == null && isPastLimit();
  }

  boolean isPastLimit() {
    return elapsed().compareTo(timeLimit) > 0;
  }

  boolean narrates() {
    return replay != null && replay.narrated;
  }

  void observeRaces(int[] progress) {
    mcsShaped |= RaceProgress.showsMcsShape(progress);
    for (McsRace race : McsRace.values()) {
      if (race.reached(progress)) {
        racesReached.add(race);
      }
      if (replay != null && race.underWay(progress)) {
        replay.races.add(race);
      }
    }
  }

  /** What to do when an unknown value goes where only an exact one can. */
  Halt needsExact(long origins, String use) {
    return counters.pin(origins)
        ? new Halt.Refined()
        : Halt.unmodelled("a clock reading, random number or identity hash used as " + use);
  }

  /** The abstractions in force, as a clause for the report; empty if there are none. */
  String abstractions() {
    List<String> unknown = new ArrayList<>();
    if (!counters.locations().isEmpty()) {
      unknown.add("the counters at " + String.join(" ", counters.locations()));
    }
    if ((sourcesUsed & Unknown.CLOCK) != 0) {
      unknown.add("clock readings");
    }
    if ((sourcesUsed & Unknown.RANDOM) != 0) {
      unknown.add("random numbers");
    }
    if ((sourcesUsed & Unknown.IDENTITY_HASH) != 0) {
      unknown.add("identity hashes");
    }
    return unknown.isEmpty()
        ? ""
        : "widened to unknown values, on which branches go both ways: "
            + String.join(", ", unknown);
  }
}
