package dev.lockcheck.explorer;

import org.jspecify.annotations.Nullable;

/** Follows each thread's events with a state machine, to show that some pattern is reachable. */
public interface Watcher {
  /** A thread's progress after an event of its own. It starts at 0, and is part of the state. */
  int next(int progress, Event event);

  /** The outcome that the running threads' progress amounts to, if any. */
  @Nullable String outcome(int[] progress);
}
