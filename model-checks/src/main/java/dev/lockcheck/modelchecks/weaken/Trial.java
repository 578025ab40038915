package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Site;
import dev.lockcheck.modelchecks.ExplorerEngine;
import dev.lockcheck.modelchecks.Searcher;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A whole audit of a lock under other access modes.
 *
 * @param violated the searches under weak memory that found something
 */
record Trial(Evidence evidence, List<Query> violated) {
  static Trial of(Subject subject, Settings settings, Modes modes) {
    Searcher altering = altering(modes.bySite());
    List<Query> violated = new CopyOnWriteArrayList<>();
    Searcher noting =
        (explorer, query) -> {
          Result result = altering.explore(explorer, query);
          if (query.weakMemory() && result.violation() != null) {
            violated.add(query);
          }
          return result;
        };
    Evidence evidence = new ExplorerEngine(Set.of(), noting).check(subject, settings);
    return new Trial(evidence, List.copyOf(violated));
  }

  /** A query with modes of its own looks for a cure, which here would be to undo the change. */
  static Searcher altering(Map<Site, AccessMode> modes) {
    return (explorer, query) ->
        explorer.explore(query.modes().isEmpty() ? query.modes(modes) : query.stateLimit(0));
  }

  Verdict verdict() {
    return evidence.verdict(MemoryModel.JAVA);
  }

  Optional<Finding> finding() {
    return evidence.findings().stream().findFirst();
  }
}
