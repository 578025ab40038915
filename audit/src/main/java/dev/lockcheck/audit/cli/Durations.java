package dev.lockcheck.audit.cli;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Reads a time limit such as 90s or 5m. */
final class Durations {
  private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?) ?(ms|s|m|min|h|)");

  private Durations() {}

  static Duration parse(String text) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      long unit =
          switch (form.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1_000;
          };
      long millis = Math.round(Double.parseDouble(form.group(1)) * unit);
      if (millis > 0) {
        return Duration.ofMillis(millis);
      }
    }
    throw new TypeConversionException(
        "'" + text + "' is not a time above zero. Write it as in 500ms, 60s, 5m or 1h.");
  }
}
