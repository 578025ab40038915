package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.explorer.Query;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A small concurrent program.
 *
 * @param roles the code that threads can run
 * @param threads each thread's role
 */
record Program(String name, List<List<Operation>> roles, List<Integer> threads) {
  static final String LOCATIONS = "xyz";

  static final String LIBRARY =
      """
      import java.lang.invoke.*;

      class Box { int value; }

      abstract class Cells extends %s {
        static final VarHandle X = find("x", int.class), Y = find("y", int.class),
            Z = find("z", int.class), BOX = find("box", Box.class);
        int x, y, z;
        Box box;

        protected String memory() { return x + " " + y + " " + z; }

        static VarHandle find(String name, Class<?> type) {
          try {
            return MethodHandles.lookup().findVarHandle(Cells.class, name, type);
          } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
          }
        }
      }
      """
          .formatted(Threads.class.getName());

  static String sourceOf(List<Program> programs) {
    return LIBRARY + programs.stream().map(Program::source).collect(joining());
  }

  /** A thread's result: its role, then a byte for each register. */
  static long result(int role, int[] registers) {
    long result = (long) (role + 1) << 56;
    for (int i = 0; i < registers.length; i++) {
      result |= (long) registers[i] << (8 * i);
    }
    return result;
  }

  Query query(boolean weakMemory) {
    return new Query(name, "main", "").weakMemory(weakMemory).allOutcomes(true);
  }

  Sample sample() {
    return new Sample(name, source());
  }

  boolean has(Predicate<Operation> wanted) {
    return roles.stream().flatMap(List::stream).anyMatch(wanted);
  }

  String source() {
    return """
        class %s extends Cells {
          static void main(String forbidden) { new %s().run(forbidden, %s); }
          protected long play(int role) {
        %s    throw new AssertionError();
          }
        }
        """
        .formatted(
            name,
            name,
            threads.stream().map(String::valueOf).collect(joining(", ")),
            IntStream.range(0, roles.size()).mapToObj(this::source).collect(joining()));
  }

  private String source(int role) {
    StringBuilder code = new StringBuilder("    if (role == " + role + ") {\n");
    StringBuilder result = new StringBuilder(result(role, new int[0]) + "L");
    for (int i = 0; i < roles.get(role).size(); i++) {
      code.append("      int r%d = 0; %s\n".formatted(i, roles.get(role).get(i).source(i)));
      result.append(" | (long) r%d << %d".formatted(i, 8 * i));
    }
    return code + "      return " + result + ";\n    }\n";
  }
}
