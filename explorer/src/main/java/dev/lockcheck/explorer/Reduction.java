package dev.lockcheck.explorer;

/** The ways in which the explorer avoids work. None changes a verdict or an outcome. */
public enum Reduction {
  /** States that differ only in which thread is which count once. */
  SYMMETRY,
  /** An unshared object, or a field that is never written once shared, is no scheduling point. */
  LOCAL_ACCESSES,
  /** If nothing races under sequential consistency, the weak search is left out. */
  RACE_FREE_SHORTCUT,
  /** While every read that matters synchronises, volatile accesses take the order of the search. */
  TOTAL_VOLATILE_ORDER,
  /** Under weak memory, loads join the access after them and stores the access before them. */
  TRANSACTIONS,
  /** A field keeps only as many old writes as some access turns out to need. */
  SHORT_HISTORIES,
  /** A thread that is about to update a location keeps none of its superseded writes alive. */
  LOOKAHEAD,
  /** A spin iteration that only teaches the thread newer writes is not followed. */
  IDLE_SPINS,
  /** Of a counter, a time or a random number, at first only a range for each place is kept. */
  HAVOC,
  /**
   * The writes of a retry loop are at first taken to come in any order, and any number of times.
   */
  FOLDED_RETRIES,
  /** A thread keeps no old writes alive in a field that it will never access again. */
  PROSPECTS
}
