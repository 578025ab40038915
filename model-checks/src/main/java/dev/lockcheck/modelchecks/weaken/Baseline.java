package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Site;
import dev.lockcheck.modelchecks.ExplorerEngine;
import dev.lockcheck.modelchecks.Searcher;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The audit of a lock as it is written, with what its required searches reached. A search that may
 * be cut short without spoiling the verdict counts for nothing here.
 */
record Baseline(Evidence evidence, List<SharedAccess> accesses, List<Search> searches) {
  /** A required search that finished. */
  record Search(Query query, long states, Set<Site> reached) {}

  static Baseline of(Subject subject, Settings settings) {
    Census all = new Census();
    List<Search> searches = new CopyOnWriteArrayList<>();
    Searcher watching =
        (explorer, query) -> {
          if (!isRequired(query) || !query.modes().isEmpty()) {
            return explorer.explore(query);
          }
          Census census = new Census();
          Result result = explorer.explore(query.watcher(census));
          if (result.ending() == Result.Ending.EXHAUSTED) {
            all.add(census);
            searches.add(new Search(query, result.states(), census.sites()));
          }
          return result;
        };
    Evidence evidence = new ExplorerEngine(Set.of(), watching).check(subject, settings);
    Comparator<Search> cheapestFirst =
        Comparator.comparingLong(Search::states)
            .thenComparing(search -> search.query().arguments().toString());
    return new Baseline(evidence, all.accesses(), searches.stream().sorted(cheapestFirst).toList());
  }

  boolean isVerified() {
    return evidence.verdict(MemoryModel.JAVA) == Verdict.VERIFIED;
  }

  private static boolean isRequired(Query query) {
    boolean hasBudget = query.stateLimit() < new Query("", "").stateLimit();
    return query.weakMemory() && query.watcher() == null && !hasBudget;
  }
}
