package dev.lockcheck.contract;

import java.util.List;
import java.util.Optional;

/** A tool that checks a lock through its driver. Engines are found with {@code ServiceLoader}. */
public interface Engine {
  /** The name that {@code --engine} takes. */
  String name();

  /** Why this engine cannot run on this machine, and the cure; empty if it can. */
  default Optional<String> unavailable() {
    return Optional.empty();
  }

  /** Checks one lock. A limit or a crash gives an incomplete check, not an exception. */
  Evidence check(Subject subject, Settings settings);

  /** Checks several locks, in order. An engine that is slow to start does them in one launch. */
  default List<Evidence> checkAll(List<Subject> subjects, Settings settings) {
    return subjects.stream().map(subject -> check(subject, settings)).toList();
  }
}
