package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.memory.RaceDetector;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.symbolic.Guess;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Replays what one pass found, and keeps the traces. */
final class Confirmation {
  final Map<String, List<Event>> outcomes = new TreeMap<>();
  @Nullable Violation violation;

  private final Search search;
  private final Replay replay;
  private final Precision precision;

  /** A finding that did not replay, with the guesses beyond its path on which it rests. */
  record Doubt(String what, List<Step> path, Set<Guess> critical) {}

  Confirmation(Successors successors, Search search, Memory memory) {
    this.search = search;
    this.replay =
        new Replay(successors, memory instanceof RaceDetector ? Memory.SEQUENTIAL : memory);
    this.precision = successors.precision;
  }

  /**
   * Returns the first doubt, if there is one.
   *
   * @param known the outcomes that have their traces
   * @param needsHang whether a hang would be news
   */
  @Nullable Doubt run(Set<String> known, boolean needsHang) {
    for (String outcome : search.outcomes()) {
      if (!known.contains(outcome)) {
        List<Step> path = search.pathTo(outcome);
        List<Event> trace = replay.reaching(path, outcome);
        if (trace == null) {
          return new Doubt("the outcome \"" + outcome + "\"", path, Set.of());
        }
        outcomes.put(outcome, trace);
      }
    }
    List<Step> path = search.pathToFailure();
    if (path != null) {
      violation = replay.failing(path);
      return violation != null ? null : new Doubt("a violation", path, Set.of());
    }
    Progress stuck = search.stuck();
    return stuck != null && needsHang ? confirmHang(stuck) : null;
  }

  private @Nullable Doubt confirmHang(Progress stuck) {
    int sure = stuck.firstSurelyStuck();
    List<List<Step>> paths =
        (sure >= 0 ? List.of(sure) : stuck.suspects()).stream().map(search::pathTo).toList();
    for (int i = 0; i < paths.size() && violation == null && !precision.isOutdated(); i++) {
      violation = replay.stuck(paths.get(i));
    }
    return violation != null
        ? null
        : new Doubt(
            "a thread stuck for good",
            paths.get(0),
            sure >= 0 ? Set.of() : stuck.criticalGuesses().stream().findFirst().orElse(Set.of()));
  }
}
