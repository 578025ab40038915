package dev.lockcheck.modelchecks.jpf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes small slips in source that has one statement a line. Some of them do not compile. */
final class Mutator {
  /** Only the bodies of methods are indented so far. */
  private static final String BODY = "    ";

  private static final Map<String, List<String>> SWAPS =
      Map.ofEntries(
          Map.entry("==", List.of("!=", "<=")),
          Map.entry("!=", List.of("==", "<", ">")),
          Map.entry("<", List.of("<=", ">", "!=")),
          Map.entry("<=", List.of("<", ">=", "==")),
          Map.entry(">", List.of(">=", "<", "!=")),
          Map.entry("&&", List.of("||")),
          Map.entry("||", List.of("&&")),
          Map.entry("+", List.of("-")),
          Map.entry("-", List.of("+")),
          Map.entry("+=", List.of("-=", "=")),
          Map.entry("-=", List.of("+=", "=")),
          Map.entry("++", List.of("--", " += 2")),
          Map.entry("--", List.of("++", " -= 2")),
          Map.entry("%", List.of("&", "/")),
          Map.entry("&", List.of("%", "|")),
          Map.entry("true", List.of("false")),
          Map.entry("false", List.of("true")),
          Map.entry("while", List.of("if")),
          Map.entry("if", List.of("while")),
          Map.entry("notifyAll", List.of("notify")),
          Map.entry("incrementAndGet", List.of("decrementAndGet", "get")),
          Map.entry("decrementAndGet", List.of("incrementAndGet", "get")),
          Map.entry("getAndIncrement", List.of("incrementAndGet", "get")));

  private static final Pattern TOKEN = Pattern.compile("\\w+|[-+<>=!&|%]+");
  private static final Pattern NUMBER = Pattern.compile("\\b\\d+\\b");
  private static final Pattern CONDITION = Pattern.compile("(?<=(if|while) \\().*(?=\\) \\{)");

  private Mutator() {}

  /** A change to a list of lines. */
  record Slip(String description, Consumer<List<String>> edit) {}

  /** Picks the kind first, so that kinds with few places are not drowned by the others. */
  static Slip pick(List<String> lines, SplittableRandom random) {
    List<List<Slip>> kinds =
        List.of(
            replacements(lines, TOKEN, token -> SWAPS.getOrDefault(token, List.of())),
            replacements(lines, NUMBER, Mutator::nearby),
            replacements(lines, CONDITION, test -> List.of("!(" + test + ")")),
            drops(lines),
            moves(lines));
    List<Slip> slips = List.of();
    while (slips.isEmpty()) {
      slips = kinds.get(random.nextInt(kinds.size()));
    }
    return slips.get(random.nextInt(slips.size()));
  }

  private static List<String> nearby(String number) {
    long value = Long.parseLong(number);
    return LongStream.of(0, value - 1, value + 1, 2 * value)
        .filter(other -> other >= 0 && other != value)
        .distinct()
        .mapToObj(Long::toString)
        .toList();
  }

  private static List<Slip> replacements(
      List<String> lines, Pattern pattern, Function<String, List<String>> others) {
    List<Slip> slips = new ArrayList<>();
    for (int at : body(lines)) {
      String line = lines.get(at);
      for (MatchResult match : pattern.matcher(line).results().toList()) {
        for (String other : others.apply(match.group())) {
          String changed = line.substring(0, match.start()) + other + line.substring(match.end());
          slips.add(
              new Slip(
                  "`%s` becomes `%s`".formatted(line.strip(), changed.strip()),
                  source -> source.set(at, changed)));
        }
      }
    }
    return slips;
  }

  private static List<Slip> drops(List<String> lines) {
    return statements(lines).stream()
        .map(at -> new Slip("`" + lines.get(at).strip() + "` is dropped", s -> s.set(at, "")))
        .toList();
  }

  /** A statement that passes a brace moves into or out of a loop or a branch. */
  private static List<Slip> moves(List<String> lines) {
    List<Slip> slips = new ArrayList<>();
    for (int at : statements(lines)) {
      for (int other : List.of(at - 1, at + 1)) {
        if (lines.get(other).startsWith(BODY)) {
          slips.add(
              new Slip(
                  "`%s` moves %s a line"
                      .formatted(lines.get(at).strip(), other < at ? "up" : "down"),
                  source -> Collections.swap(source, at, other)));
        }
      }
    }
    return slips;
  }

  private static List<Integer> statements(List<String> lines) {
    return body(lines).stream().filter(at -> lines.get(at).endsWith(";")).toList();
  }

  private static List<Integer> body(List<String> lines) {
    return IntStream.range(0, lines.size())
        .filter(at -> lines.get(at).startsWith(BODY))
        .boxed()
        .toList();
  }
}
