package dev.lockcheck.modelchecks;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;

/** Runs an audit's searches. One that alters or records them may be called from two threads. */
@FunctionalInterface
public interface Searcher {
  Searcher DIRECT = Explorer::explore;

  Result explore(Explorer explorer, Query query);
}
