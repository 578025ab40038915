package dev.lockcheck.audit.lesson;

import java.util.Locale;

/** Whether an engine can see a bug, and why. */
record Sight(Answer answer, String reason) {
  enum Answer {
    YES,
    /** It samples, so a run can miss the bug. */
    MAYBE,
    NO;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Sight yes(String reason) {
    return new Sight(Answer.YES, reason);
  }

  static Sight maybe(String reason) {
    return new Sight(Answer.MAYBE, reason);
  }

  static Sight no(String reason) {
    return new Sight(Answer.NO, reason);
  }
}
