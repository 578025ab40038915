package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A kind of argument in {@link JdkCalls}. Each is passed as a long: a number as itself, anything
 * else as an index among some expressions. So all calls share one run of the compiler.
 */
enum Hole {
  SMALL("int", "-1; 0; 1; 3"),
  LENGTH("int", "-1; 0; 2"),
  NANOS("int", "-1; 0; 999999; 1000000"),
  INT("int", "-2147483648; -1; 0; 128; 2147483647"),
  LONG("long", "-9223372036854775808; -1; 0; 1; 128; 9223372036854775807"),
  BOOLEAN("boolean", "true; false"),
  UNIT("TimeUnit", "TimeUnit.NANOSECONDS; TimeUnit.MICROSECONDS; TimeUnit.DAYS"),
  STRING("String", "null; \"\"; \"b\"; \" 12\"; \"-7\""),
  OBJECT("Object", "null; \"a\"; new Cell(); new SubCell()"),
  THREAD("Thread", "null; Help.fresh(); Help.ended(); Help.self()"),
  FILTER("Object", "null; new Filter(); new OtherFilter()"),
  OWNER("Class<?>", "null; Cell.class; SubCell.class; int[].class"),
  TYPE(
      "Class<?>",
      "null; int.class; void.class; String.class; Object.class; Runnable.class; long[][].class"),
  FIELD(
      "String",
      "null; \"missing\"; \"number\"; \"wide\"; \"text\"; \"plain\"; \"common\"; \"hidden\"; \"guarded\""),
  ARRAY(
      "Object",
      "null; \"text\"; new int[] {1, 2}; new long[] {3, 4}; new Object[] {\"a\", 5}; new Integer[] {6, 7}"),
  CLASSNAME("String", "null; \"int\"; \"Cell\"; \"[I\"; \"Missing\"; \"java/lang/Long\"");

  private final String type;
  private final String edges;

  Hole(String type, String edges) {
    this.type = type;
    this.edges = edges;
  }

  /** The class {@code Holes}, whose methods turn a long into an argument. */
  static String source() {
    return Arrays.stream(values()).map(Hole::method).collect(joining("", "class Holes {\n", "}\n"));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Long> edgeValues() {
    return isNumber()
        ? expressions().stream().map(Long::valueOf).toList()
        : IntStream.range(0, expressions().size()).mapToObj(i -> (long) i).toList();
  }

  /** Numbers of every magnitude are as likely as each other. */
  long randomValue(SplittableRandom random) {
    if (!isNumber() || random.nextInt(4) == 0) {
      return edgeValues().get(random.nextInt(expressions().size()));
    }
    return switch (this) {
      case LONG -> random.nextLong() >> random.nextInt(Long.SIZE);
      case INT -> random.nextInt() >> random.nextInt(Integer.SIZE);
      case NANOS -> random.nextInt(-100_000, 1_100_000);
      default -> random.nextInt(-2, 5);
    };
  }

  String show(long value) {
    return isNumber() ? String.valueOf(value) : expressions().get((int) value);
  }

  private String method() {
    String body =
        isNumber()
            ? "return (" + type + ") value;"
            : edgeValues().stream()
                .map(value -> "if (value == %d) return %s; ".formatted(value, show(value)))
                .collect(joining("", "", "throw new AssertionError();"));
    return "static %s %s(long value) throws Exception { %s }\n".formatted(type, name(), body);
  }

  private boolean isNumber() {
    return type.equals("int") || type.equals("long");
  }

  private List<String> expressions() {
    return List.of(edges.split("; ", -1));
  }
}
