package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes programs shaped like real code: an idiom or two, with stray accesses and twin threads. */
final class IdiomPrograms {
  static final String LIBRARY =
      """
      import java.lang.invoke.*;
      import java.util.concurrent.locks.LockSupport;

      class Node {
        final int fixed;
        int value;

        Node(int fixed) { this.fixed = fixed; }
      }

      abstract class Fields extends %s {
        static final VarHandle V = find("v"), W = find("w"), X = find("x"), Y = find("y"),
            NODE = find(Fields.class, "node", Node.class),
            VALUE = find(Node.class, "value", int.class);
        volatile int v, w;
        volatile Thread waiter;
        volatile Node shared;
        int x, y;
        Thread first, owner;
        Node node;

        protected String memory() { return v + " " + w + " " + x + " " + y; }

        static VarHandle find(String name) { return find(Fields.class, name, int.class); }

        static VarHandle find(Class<?> owner, String name, Class<?> type) {
          try {
            return MethodHandles.lookup().findVarHandle(owner, name, type);
          } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
          }
        }
      }
      """
          .formatted(Threads.class.getName());

  private static final String KEEP_FIRST =
      "  protected void beforeStart(int role, Thread t) { if (first == null) first = t; }\n";

  private IdiomPrograms() {}

  static Sample of(int seed) {
    Dice dice = new Dice(seed);
    Phrases say = new Phrases(dice);
    MemoryIdioms memory = new MemoryIdioms(dice, say);
    List<String> threads =
        new ArrayList<>(dice.below(5) < 2 ? new BlockingIdioms(dice, say).any() : memory.any());
    switch (threads.size() > 2 ? -1 : dice.below(8)) {
      case 0 -> threads.add(dice.among(threads));
      case 1 -> threads.add(say.noise() + say.noise());
      case 2 -> combine(threads, memory.any(), dice);
      case 3, 4 -> combine(threads, List.of(say.noise(), say.noise()), dice);
      default -> {}
    }
    return sample("I" + seed, threads);
  }

  private static void combine(List<String> threads, List<String> more, Dice dice) {
    int offset = dice.below(2);
    for (int i = 0; i < threads.size(); i++) {
      String added = more.get((i + offset) % more.size());
      threads.set(i, dice.pick(threads.get(i) + added, added + threads.get(i)));
    }
  }

  /** Threads with the same code get the same role, so that they are interchangeable. */
  private static Sample sample(String name, List<String> threads) {
    List<String> roles = threads.stream().distinct().toList();
    String source =
        """
        class %s extends Fields {
          static void main(String forbidden) { new %s().run(forbidden, %s); }
        %s  protected long play(int role) {
        %s    throw new AssertionError();
          }
        }
        """
            .formatted(
                name,
                name,
                threads.stream().map(code -> "" + roles.indexOf(code)).collect(joining(", ")),
                roles.stream().anyMatch(code -> code.contains("first")) ? KEEP_FIRST : "",
                IntStream.range(0, roles.size())
                    .mapToObj(role -> role(role, roles.get(role)))
                    .collect(joining()));
    return new Sample(name, source);
  }

  /** Gives each {@code $} a register. */
  private static String role(int role, String code) {
    StringBuilder registers = new StringBuilder();
    StringBuilder body = new StringBuilder();
    String result = String.valueOf(role + 1);
    int count = 0;
    for (int i = 0; i < code.length(); i++) {
      char letter = code.charAt(i);
      if (letter == '$') {
        String register = "r" + count++;
        registers.append("int ").append(register).append(" = 0; ");
        body.append(register);
        result = "append(%s, %s)".formatted(result, register);
      } else {
        body.append(letter);
      }
    }
    return "    if (role == %d) { %s\n      %s\n      return %s;\n    }\n"
        .formatted(role, registers, body, result);
  }
}
