package dev.lockcheck.explorer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that went wrong, in a run that was replayed with concrete values. */
public sealed interface Violation {
  List<Event> trace();

  /** The harness called {@link Model#fail}. */
  record Failed(String label, String message, int thread, List<Event> trace) implements Violation {}

  /** A thread ended with an exception; its description has the class and the message. */
  record Uncaught(String exception, int thread, List<Event> trace) implements Violation {}

  /** No steps that Java guarantees lead to the end. */
  record Stuck(List<Waiter> waiters, List<Event> trace) implements Violation {}

  /**
   * A thread that is left in the checked code.
   *
   * @param call the method that the harness called, as its name and descriptor
   * @param how such as "spins" or "stays parked"
   */
  record Waiter(int thread, @Nullable Site site, String call, String how) {}
}
