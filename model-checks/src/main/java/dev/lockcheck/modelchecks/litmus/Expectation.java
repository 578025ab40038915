package dev.lockcheck.modelchecks.litmus;

import java.util.Locale;

/** What a test says of an outcome. */
public enum Expectation {
  ACCEPTABLE,
  INTERESTING,
  FORBIDDEN,
  UNKNOWN;

  /** The counterpart of a constant of jcstress's {@code Expect}. */
  static Expectation of(String constant) {
    return switch (constant) {
      case "ACCEPTABLE" -> ACCEPTABLE;
      case "ACCEPTABLE_INTERESTING" -> INTERESTING;
      case "FORBIDDEN" -> FORBIDDEN;
      default -> UNKNOWN;
    };
  }

  /** Whether jcstress fails a test that has such an outcome. */
  public boolean fails() {
    return this == FORBIDDEN || this == UNKNOWN;
  }

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
