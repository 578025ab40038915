package dev.lockcheck.explorer.differential;

import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes a method that computes with clock readings and random numbers, and returns a bit for the
 * way that each of its comparisons went.
 */
final class UnknownCode {
  /** The program's inputs: unknown ones for the explorer, and seeded ones for the JVM. */
  static final String LIBRARY =
      """
      import dev.lockcheck.explorer.Model;
      import java.util.SplittableRandom;
      import java.util.concurrent.ThreadLocalRandom;
      class Inputs {
        static final long[] DELAYS = {0, 0, 1, 2, 7, 999, 1000, 999_999, 1_000_000, 1_000_000_000};
        SplittableRandom dice;
        long clock = (1L << 51) + 1_000_000, kept;
        long now() {
          return dice == null ? System.nanoTime() : (clock += DELAYS[dice.nextInt(DELAYS.length)]);
        }
        static Inputs seeded(long seed) {
          Inputs inputs = new Inputs();
          inputs.dice = new SplittableRandom(seed);
          return inputs;
        }
        int draw(int origin, int bound) {
          if (dice == null) return ThreadLocalRandom.current().nextInt(origin, bound);
          return dice.nextInt(3) == 0 ? (dice.nextBoolean() ? origin : bound - 1) : dice.nextInt(origin, bound);
        }
        void pause() { if (dice == null) Model.pause(); }
      }
      """;

  private static final List<String> CONSTANTS =
      List.of(
          "0",
          "1",
          "1",
          "2",
          "3",
          "4",
          "6",
          "7",
          "8",
          "12",
          "-1",
          "-5",
          "1000",
          "1_000_000",
          "1_000_000_000",
          "Integer.MAX_VALUE",
          "Long.MAX_VALUE");
  private static final List<String> DRAWS =
      List.of("0, 2", "0, 16", "-9, 9", "1, 1000", "Integer.MAX_VALUE - 3, Integer.MAX_VALUE");
  private static final int VARIABLES = 4;

  private final SplittableRandom random;

  private UnknownCode(int seed) {
    random = new SplittableRandom(seed);
  }

  static String source(String name, int seed) {
    return """
        class %s {
          static void main(int forbidden) {
            new Thread(() -> { if (run(new Inputs()) == forbidden) Model.fail("reached", ""); }).start();
          }
          static int onJvm(long seed) { return run(Inputs.seeded(seed)); }
          static int run(Inputs in) {
            int ways = 0;
        %s    return ways;
          }
        }
        """
        .formatted(name, new UnknownCode(seed).body());
  }

  private String body() {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < VARIABLES; i++) {
      code.append("    long v%d = %s;\n".formatted(i, input()));
    }
    for (int bit = 0; bit < 5; ) {
      String statement =
          switch (random.nextInt(10)) {
            case 0 -> variable() + " = " + input() + ";";
            case 1 -> "in.pause();";
            case 2 -> "in.kept = %s; in.pause(); %s = in.kept;".formatted(variable(), variable());
            case 3 ->
                "for (int i = 0; i < %d; i++) { %s %s= %s; in.pause(); }"
                    .formatted(
                        pick(List.of(2, 9, 30)), variable(), pick(List.of("+", "-")), operand());
            case 4, 5, 6 -> variable() + " = " + expression() + ";";
            default ->
                "if ((%s) %s %s) ways |= %d;"
                    .formatted(
                        expression(), pick(List.of("<", "<=", "==", ">")), operand(), 1 << bit++);
          };
      code.append("    ").append(statement).append('\n');
    }
    return code.toString();
  }

  private String expression() {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> variable() + " - " + operand();
      case 3 -> variable() + " + " + operand();
      case 4 -> "in.now() - " + variable();
      case 5 ->
          variable()
              + pick(List.of(" / ", " % "))
              + pick(List.of("2", "3", "-4", "1000", "1_000_000"));
      case 6 -> variable() + pick(List.of(" * ", " & ", " | ", " ^ ")) + operand();
      case 7 ->
          variable()
              + pick(List.of(" << ", " >> ", " >>> "))
              + pick(List.of("1", "3", "20", "63", variable()));
      case 8 -> pick(List.of("(int) ", "(byte) ", "(char) ", "-")) + variable();
      case 9 ->
          "(int) "
              + variable()
              + pick(List.of(" + ", " * ", " & ", " >>> "))
              + "(int) "
              + operand();
      case 10 -> "(long) (" + variable() + pick(List.of(" * 1.5)", " / 1e6)"));
      default -> variable();
    };
  }

  private String input() {
    return random.nextBoolean() ? "in.now()" : "in.draw(" + pick(DRAWS) + ")";
  }

  private String operand() {
    return random.nextBoolean() ? variable() : pick(CONSTANTS);
  }

  private String variable() {
    return "v" + random.nextInt(VARIABLES);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
