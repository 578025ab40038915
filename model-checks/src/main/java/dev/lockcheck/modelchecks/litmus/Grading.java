package dev.lockcheck.modelchecks.litmus;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** A test's {@code @Outcome} annotations, applied as jcstress applies them. */
public record Grading(List<Case> cases) {
  private static final Case UNLISTED = new Case("", Expectation.FORBIDDEN, "No @Outcome matches.");

  /** One id of an {@code @Outcome}: a regular expression, or empty for all other outcomes. */
  public record Case(String pattern, Expectation expectation, String description) {}

  /** An equal id wins over a pattern, and an earlier pattern over a later one. */
  Case of(String id) {
    List<Case> named = named();
    return named.stream()
        .filter(candidate -> candidate.pattern.equals(id))
        .findFirst()
        .or(() -> named.stream().filter(c -> Pattern.matches(c.pattern, id)).findFirst())
        .or(() -> cases.stream().filter(c -> c.pattern.isEmpty()).reduce((first, last) -> last))
        .orElse(UNLISTED);
  }

  /** The cases that none of these outcomes falls under. */
  List<Case> unused(Collection<String> ids) {
    List<Case> used = ids.stream().map(this::of).toList();
    return named().stream().filter(candidate -> !used.contains(candidate)).toList();
  }

  private List<Case> named() {
    return cases.stream().filter(candidate -> !candidate.pattern.isEmpty()).toList();
  }
}
