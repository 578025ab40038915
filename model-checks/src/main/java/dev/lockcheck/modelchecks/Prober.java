package dev.lockcheck.modelchecks;

import dev.lockcheck.explorer.Environment;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the small programs that find out what a lock offers. */
final class Prober {
  private static final long PROBE_STATES = 200_000;

  /** Why some probe gave no answer, which leaves the verdict open; empty if all did. */
  String unanswered = "";

  private final LockSearch search;

  Prober(LockSearch search) {
    this.search = search;
  }

  Query query(String probe, Object... more) {
    return search.query(
        "Probes",
        probe,
        Stream.concat(Stream.of(search.settings.threads()), Stream.of(more)).toArray());
  }

  /** An exception is no reason to leave a scenario out: the scenario will say if it is wrong. */
  boolean isYesOrThrows(Query query) {
    Result result = search(query);
    return result.outcomes().containsKey("yes") || result.violation() != null;
  }

  Set<String> probe(Query query) {
    return search(query.checksExceptions(false)).outcomes().keySet();
  }

  Result search(Query query) {
    Result result =
        search.explore(
            query
                .environment(Environment.USUAL)
                .weakMemory(false)
                .checksProgress(false)
                .stateLimit(PROBE_STATES));
    if (!result.reason().isEmpty() && !result.outcomes().containsKey("yes")) {
      unanswered = result.reason();
    }
    return result;
  }
}
