package dev.lockcheck.audit.report;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.MemoryModel;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** The phrases that all formats share, and the escaping that makes foreign text safe to print. */
public final class Words {
  private Words() {}

  /** The text with line breaks, terminal escapes and invisible characters spelled out. */
  public static String oneLine(String text) {
    return escape(text, character -> false);
  }

  /** As {@link #oneLine}, but keeps line breaks and tabs. */
  public static String printable(String text) {
    return escape(text.replace("\r\n", "\n"), character -> character == '\n' || character == '\t');
  }

  /** A number and its noun, such as "1 lock" or "2,048 states". */
  public static String count(long number, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits + " " + noun + (number == 1 ? "" : "s");
  }

  public static String bounds(int threads, int rounds) {
    return count(threads, "thread") + " x " + count(rounds, "acquisition");
  }

  public static String model(MemoryModel memory) {
    return switch (memory) {
      case JAVA -> "the Java memory model";
      case SC -> "sequential consistency only";
    };
  }

  /** A check's bounds, memory model, work and time; all blank for one that never started. */
  static List<String> figures(Check check) {
    if (check.threads() == 0 || check.status() == Check.Status.SKIPPED) {
      return List.of("", "", "", "");
    }
    boolean sampled = Engines.SAMPLING.contains(check.engine());
    return List.of(
        check.threads() + " x " + check.rounds(),
        check.memory().id(),
        count(check.states(), sampled ? "sample" : "state"),
        String.format(Locale.ROOT, "%.2f s", check.millis() / 1000.0));
  }

  private static String escape(String text, IntPredicate keep) {
    StringBuilder safe = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      if (keep.test(character) || isVisible(character)) {
        safe.appendCodePoint(character);
      } else {
        for (char unit : Character.toChars(character)) {
          safe.append(String.format("\\u%04x", (int) unit));
        }
      }
    }
    return safe.toString();
  }

  private static boolean isVisible(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
