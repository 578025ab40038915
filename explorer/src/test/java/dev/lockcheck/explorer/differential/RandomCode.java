package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Writes single-threaded Java, whose method {@code run()} returns all that it computed as text. */
final class RandomCode {
  /** What the generated classes share. */
  static final String LIBRARY =
      """
      import dev.lockcheck.explorer.Model;
      import java.util.function.*;

      enum Colour { RED, GREEN, BLUE }
      interface Shape { long size(int n); default int sides() { return 0; } }
      class Square implements Shape {
        long side = 3;
        public long size(int n) { return side * n; }
        public int sides() { return 4; }
      }
      class Cube extends Square {
        Cube(long side) { this.side = side; }
        public long size(int n) { return super.size(n) * side; }
      }
      record Point(int x, double y) implements Shape { public long size(int n) { return x - n; } }
      class Oops extends RuntimeException { final int code; Oops(int code) { this.code = code; } }
      class Calls {
        static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
        static double mix(byte b, long j, float f, double d, char c) { return b - j * f + d / c; }
        static long sum(long... terms) { long sum = 0; for (long t : terms) sum += t; return sum; }
        static synchronized int odd(int n) { if (n % 2 == 0) throw new Oops(n); return n; }
        static int overridden(int n) { try { return 9 / n; } finally { if (n == 0) return -1; } }
        static Object object(int n) {
          Object[] all = {null, "text", 7, 8L, new Square(), new Cube(2), new int[1], new Shape[1]};
          return all[n & 7];
        }
      }
      """;

  private static final List<String> INTEGERS = List.of("byte", "short", "char", "int", "long");
  private static final List<String> NUMBERS =
      List.of("byte", "short", "char", "int", "int", "long", "long", "float", "double");
  private static final List<String> TYPES = NUMBERS.stream().distinct().toList();
  private static final List<String> EDGES =
      List.of(
          ("0 1 -1 2 31 32 33 63 64 127 128 255 65535 Integer.MIN_VALUE Integer.MAX_VALUE "
                  + "1L<<31 1L<<32 1L<<53 1L<<62 Long.MIN_VALUE Long.MAX_VALUE -0.0 0.5 -2.5f 1e10 "
                  + "1e30f Double.NaN Double.NEGATIVE_INFINITY Float.MIN_VALUE")
              .split(" ", -1));

  private final SplittableRandom random;
  private int names;

  private RandomCode(int seed) {
    random = new SplittableRandom(seed);
  }

  /** A class that also has entries for the explorer, on the main thread and on a started one. */
  static String source(String name, int seed) {
    RandomCode code = new RandomCode(seed);
    String declarations =
        TYPES.stream()
            .map(
                type ->
                    "  @ @Local = %s; @Field = %s; @Static = %s; @[] @Array = {%s, %s, 1, 2};\n"
                        .formatted(
                            IntStream.range(0, 5).mapToObj(i -> code.literal(type)).toArray())
                        .replace("@", type))
            .collect(joining());
    return """
        class %s {
        %s
          static void main() { Model.outcome(run()); }
          static void started() { new Thread(() -> main()).start(); }
          static String run() { return new %s().compute(); }
          String compute() {
          String log = ""; int[][] grid = new int[2][3]; Object[] names = new String[1];
        %s%s  return log + grid[0][1] + grid[1][2] %s;
          }
        }
        """
        .formatted(
            name,
            forEachType("  @ @Field; static @ @Static;"),
            name,
            declarations,
            IntStream.range(0, 12).mapToObj(i -> code.guarded(2) + "\n").collect(joining()),
            forEachType("+ (\" \" + @Local + @Field + @Static + @Array[0] + @Array[3])"));
  }

  private static String forEachType(String template) {
    return TYPES.stream().map(type -> template.replace("@", type)).collect(joining());
  }

  private String guarded(int depth) {
    return """
        try { %s } catch (Oops %s) { log += "oops" + %2$s.code; }
        catch (RuntimeException %2$s) { log += %2$s.getClass().getName(); }"""
        .formatted(statement(depth), fresh());
  }

  private String statement(int depth) {
    String type = pick(NUMBERS);
    String name = fresh();
    return switch (random.nextInt(depth == 0 ? 6 : 15)) {
      case 0, 1 -> variable(type) + " = " + value(type, 3) + ";";
      case 2 -> variable(type) + " " + operator(type) + "= " + value(type, 2) + ";";
      case 3 -> "log += \"|\" + " + value(type, 3) + " + " + condition(1) + ";";
      case 4 -> "grid[%s & 1][%s %% 4] += %s;".formatted(integer(1), integer(1), value(type, 1));
      case 5 ->
          "if (%s) names[0] = Calls.object(%s); else log += names[0];"
              .formatted(condition(1), integer(1));
      case 6 -> "if (%s) { %s } else { %s }".formatted(condition(2), block(depth), block(depth));
      case 7 ->
          "for (int %s = 0; %1$s < 4; %1$s++) { %s if (%s) %s; intLocal += %1$s; }"
              .formatted(name, block(depth), condition(1), pick("break", "continue"));
      case 8 ->
          "switch (%s %% 4) { case 0: %s case 1: %s break; case %s: %s break; default: %s }"
              .formatted(
                  integer(1),
                  block(depth),
                  block(depth),
                  pick("2", "-3", "1000"),
                  block(depth),
                  block(depth));
      case 9 ->
          "switch (\"k\" + (%s & 3)) { case \"k0\", \"k3\" -> { %s } default -> { %s } }"
              .formatted(integer(1), block(depth), block(depth));
      case 10 -> "try { %s } finally { %s }".formatted(block(depth), block(depth));
      case 11 -> "synchronized (grid) { " + block(depth) + " }";
      case 12 ->
          "{ %s %s = %s; Supplier<Object> %2$sf = () -> %2$s + longField; log += %2$sf.get(); }"
              .formatted(type, name, value(type, 2));
      case 13 -> "if (%s) throw new Oops(%s);".formatted(condition(1), integer(1));
      default -> guarded(depth - 1);
    };
  }

  private String block(int depth) {
    return statement(depth - 1) + (random.nextBoolean() ? " " + statement(depth - 1) : "");
  }

  private String value(String type, int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0 ? literal(type) : variable(type);
    }
    int less = depth - 1;
    String expression =
        switch (random.nextInt(12)) {
          case 0, 1, 2, 3 -> value(type, less) + " " + operator(type) + " " + value(type, less);
          case 4, 5 -> value(pick(NUMBERS), less);
          case 6 -> (INTEGERS.contains(type) ? pick("-", "~") : "-") + value(type, less);
          case 7 -> condition(less) + " ? " + value(type, less) + " : " + value(type, less);
          case 8 -> pick("@++", "--@", "@ = " + value(type, less)).replace("@", variable(type));
          default -> call(less);
        };
    return "((" + type + ") (" + expression + "))";
  }

  private String call(int depth) {
    String template =
        pick(
            "Calls.fibonacci(#int & 7)",
            "Calls.mix(#byte, #long, #float, #double, #char)",
            "Calls.sum(#long, #int, #short)",
            "Calls.odd(#int)",
            "Calls.overridden(#int & 1)",
            "((Shape) Calls.object(#int | 4)).size(#int)",
            "((Shape) new Point(#int, #double)).sides() + new Cube(#long).size(#int)",
            "new Point(#int, #double).y()",
            "((LongBinaryOperator) (p, q) -> p * 31 - q).applyAsLong(#long, #int)",
            "(long) ((Function<Integer, Long>) Calls::sum).apply(#int)",
            "((LongFunction<Shape>) Cube::new).apply(#long).size(2)",
            "((IntToLongFunction) new Square()::size).applyAsLong(#int)",
            "switch (Colour.values()[#int & 3]) { case RED -> #int; case BLUE -> 5; default -> 6; }",
            "(new long[#byte % 5]).length",
            "Math.max(#long, #int) + Math.abs(#int)",
            "Math.min(#double, #float)",
            "Math.floorMod(#int, #int)",
            "Math.addExact(#int, #int)",
            "Long.numberOfTrailingZeros(#long) + Integer.bitCount(#int)",
            "Double.doubleToLongBits(#double) + Float.compare(#float, #float)",
            "(\"\" + #char + #float + null).hashCode()");
    String[] parts = template.split("#", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      String type = parts[i].replaceFirst("\\W.*", "");
      text.append(value(type, depth)).append(parts[i].substring(type.length()));
    }
    return text.toString();
  }

  private String condition(int depth) {
    String type = pick(NUMBERS);
    return switch (random.nextInt(depth == 0 ? 4 : 7)) {
      case 0, 1, 2 ->
          "(%s %s %s)"
              .formatted(
                  value(type, depth), pick("<", "<=", "==", "!=", ">", ">="), value(type, depth));
      case 3 ->
          "(Calls.object(%s) instanceof %s)"
              .formatted(integer(0), pick("Shape", "Cube", "Number", "Object[]", "Cloneable"));
      case 4 -> "!" + condition(depth - 1);
      default -> "(" + condition(depth - 1) + pick("&&", "||", "^") + condition(depth - 1) + ")";
    };
  }

  private String integer(int depth) {
    return value("int", depth);
  }

  private String variable(String type) {
    String element = random.nextInt(12) == 0 ? "intLocal % 6" : String.valueOf(random.nextInt(4));
    return type + pick("Local", "Local", "Field", "Static", "Array[" + element + "]");
  }

  private String literal(String type) {
    String text =
        switch (random.nextInt(4)) {
          case 0 -> random.nextLong() + "L";
          case 1 -> String.valueOf(random.nextInt(-200, 200) / 8.0);
          default -> pick(EDGES);
        };
    return "((" + type + ") (" + text + "))";
  }

  private String operator(String type) {
    return INTEGERS.contains(type) && random.nextBoolean()
        ? pick("&", "|", "^", "<<", ">>", ">>>")
        : pick("+", "-", "*", "/", "%");
  }

  private String fresh() {
    return "v" + names++;
  }

  private String pick(String... options) {
    return pick(List.of(options));
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
