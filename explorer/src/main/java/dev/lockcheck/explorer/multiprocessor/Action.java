package dev.lockcheck.explorer.multiprocessor;

/** Something in a step that takes simulated time, or is counted. */
sealed interface Action {
  /**
   * An access to a cache line.
   *
   * @param writes whether it needs the line to itself, as even a failed update does
   * @param ordered whether this is the step's one access whose result depends on when it is made
   */
  record Touch(Line line, boolean writes, boolean ordered) implements Action {}

  record Delay(long nanos) implements Action {}

  /** The thread sleeps until this line, which holds its permit, is written, or until a deadline. */
  record Park(Line permit, long nanos) implements Action {
    static final long FOR_EVER = -1;
  }

  record Count() implements Action {}
}
