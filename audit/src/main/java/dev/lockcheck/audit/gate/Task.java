package dev.lockcheck.audit.gate;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.MemoryModel;

/** A run of one engine at given bounds. Locks with equal tasks share a launch. */
record Task(String engine, MemoryModel memory, int threads, int rounds) {
  /** The explorer's run with which a run of JPF at these bounds is compared. */
  Task onExplorer() {
    return new Task(Engines.EXPLORER, MemoryModel.SC, threads, rounds);
  }

  String bounds() {
    return threads + " x " + rounds;
  }
}
