package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.Subject;
import java.util.List;

/**
 * Every class in the input that looks like a lock, sorted by what became of it.
 *
 * @param undriven locks that were not audited; a report must show them
 * @param helpers parts of other locks, such as views and abstract bases, and wrappers
 */
public record Survey(List<Subject> subjects, List<Skipped> undriven, List<Skipped> helpers) {
  public Survey {
    subjects = List.copyOf(subjects);
    undriven = List.copyOf(undriven);
    helpers = List.copyOf(helpers);
  }

  /**
   * A class that is not a subject.
   *
   * @param className its binary name
   * @param reason a clause that can follow the name and a colon
   */
  public record Skipped(String className, String reason) {}
}
