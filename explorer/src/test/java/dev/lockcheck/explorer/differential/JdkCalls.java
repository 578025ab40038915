package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Method bodies that call the modelled parts of the JDK, with edge and random arguments. */
final class JdkCalls {
  private static final int MOST_HOLES = 4;
  private static final Pattern HOLE =
      Pattern.compile(
          Arrays.stream(Hole.values()).map(Hole::word).collect(joining("|", "\\{(", ")}")));
  private static final Pattern SINCE = Pattern.compile("(\\d+)\\+ ");
  private static final List<String> BODIES =
      resource("calls.txt").lines().flatMap(JdkCalls::onThisJdk).toList();

  private JdkCalls() {}

  /** A body, by its index, with a value for each of its holes. */
  record Call(int body, List<Long> values) {
    String className() {
      return "Call" + body;
    }

    List<Long> arguments() {
      return Stream.concat(values.stream(), Stream.generate(() -> 0L)).limit(MOST_HOLES).toList();
    }

    @Override
    public String toString() {
      Iterator<Long> next = values.iterator();
      return HOLE.matcher(BODIES.get(body)).replaceAll(found -> hole(found).show(next.next()));
    }
  }

  /** A class for each body, and all that they use. */
  static String source() {
    return IntStream.range(0, BODIES.size())
        .mapToObj(JdkCalls::source)
        .collect(joining("", resource("library.txt") + Hole.source(), ""));
  }

  /** Every body, with every combination of edge arguments. */
  static List<Call> withEdgeArguments() {
    return IntStream.range(0, BODIES.size())
        .boxed()
        .flatMap(body -> combinations(holesOf(body)).map(values -> new Call(body, values)))
        .toList();
  }

  /** Every body that has arguments, once. */
  static List<Call> withRandomArguments(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Call> calls = new ArrayList<>();
    for (int body = 0; body < BODIES.size(); body++) {
      List<Long> values = holesOf(body).stream().map(hole -> hole.randomValue(random)).toList();
      if (!values.isEmpty()) {
        calls.add(new Call(body, values));
      }
    }
    return calls;
  }

  private static String source(int body) {
    Iterator<String> parameters = List.of("p0", "p1", "p2", "p3").iterator();
    String code =
        HOLE.matcher(BODIES.get(body))
            .replaceAll(found -> "Holes.%s(%s)".formatted(hole(found), parameters.next()));
    return """
        class Call%d {
          static Object call(%2$s) throws Throwable { %4$s }
          static String run(%2$s) {
            try {
              return "returns " + call(%3$s);
            } catch (Throwable thrown) {
              return "throws " + thrown.getClass().getName();
            }
          }
          static void main(%2$s) { Model.outcome(run(%3$s)); }
        }
        """
        .formatted(body, "long p0, long p1, long p2, long p3", "p0, p1, p2, p3", code);
  }

  private static Stream<List<Long>> combinations(List<Hole> holes) {
    if (holes.isEmpty()) {
      return Stream.of(List.of());
    }
    return holes.get(0).edgeValues().stream()
        .flatMap(
            first ->
                combinations(holes.subList(1, holes.size()))
                    .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()));
  }

  private static List<Hole> holesOf(int body) {
    return HOLE.matcher(BODIES.get(body)).results().map(JdkCalls::hole).toList();
  }

  private static Hole hole(MatchResult found) {
    return Hole.valueOf(found.group(1).toUpperCase(Locale.ROOT));
  }

  private static Stream<String> onThisJdk(String line) {
    Matcher since = SINCE.matcher(line);
    if (!since.lookingAt()) {
      return line.isBlank() || line.startsWith("#") ? Stream.of() : Stream.of(line);
    }
    return Runtime.version().feature() >= Integer.parseInt(since.group(1))
        ? Stream.of(line.substring(since.end()))
        : Stream.of();
  }

  private static String resource(String name) {
    try (InputStream stream = JdkCalls.class.getResourceAsStream("/jdk-models/" + name)) {
      return new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
