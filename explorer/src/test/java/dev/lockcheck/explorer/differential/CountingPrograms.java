package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.Model;
import java.util.List;

/**
 * Makes programs of two threads whose progress or safety hangs on a counter or a random number.
 * Each has a twin for the exact search, which chooses where the program draws.
 */
final class CountingPrograms {
  /** What the name of a program's twin adds to its own. */
  static final String TWIN = "Exact";

  /** The call by which a program fails, if {@code main} is given true. */
  static final String FAIL = "fail(); ";

  static final String LIBRARY =
      """
      import %s;
      import java.util.concurrent.ThreadLocalRandom;
      import java.util.concurrent.atomic.AtomicInteger;
      import java.util.concurrent.locks.LockSupport;

      abstract class Pair {
        final AtomicInteger lock = new AtomicInteger(), waiters = new AtomicInteger();
        volatile int open, asked, hint, count;
        int plainCount;
        boolean mayFail;
        Thread first;

        abstract void one();
        abstract void two();

        void fail() { if (mayFail) Model.fail("reached", ""); }

        // The pause makes the choice a step of its own, whatever loop or block follows.
        int choose(int bound) { int chosen = Model.choose(bound); Model.pause(); return chosen; }

        void run(boolean mayFail) {
          this.mayFail = mayFail;
          first = new Thread(this::one);
          first.start();
          new Thread(this::two).start();
          Model.awaitOthers();
        }
      }
      """
          .formatted(Model.class.getName());

  private static final String OPEN = "open = 1; ";
  private static final String OPEN_IF_ASKED = "while (asked == 0) {} open = 1; ";

  private final Dice dice;
  private final boolean exact;

  private CountingPrograms(int seed, boolean exact) {
    this.dice = new Dice(seed);
    this.exact = exact;
  }

  static Sample of(int seed) {
    String name = "W" + seed;
    return new Sample(
        name,
        new CountingPrograms(seed, false).source(name)
            + new CountingPrograms(seed, true).source(name + TWIN));
  }

  private String source(String name) {
    List<String> threads =
        switch (dice.below(13)) {
          case 0, 1, 2, 3 -> waiting(SpinCounter.of(dice, exact));
          case 4 -> waiting(nestedLoops());
          case 5, 6 -> waiting(randomNumber());
          case 7, 8 -> waiterCount();
          case 9 -> preSpin();
          case 10 -> randomTokens();
          case 11 -> drawThenBlock();
          default -> backoffLock();
        };
    return """
        class %s extends Pair {
          static void main(boolean mayFail) { new %s().run(mayFail); }
          void one() { %s}
          void two() { %s}
        }
        """
        .formatted(name, name, threads.get(0), threads.get(1));
  }

  /** One thread waits for the other, and does something on the turns that pass the test. */
  private List<String> waiting(SpinCounter counter) {
    List<String> actionAndPeer =
        switch (dice.below(8)) {
          case 0 -> List.of("break; ", "");
          case 1 -> List.of("{ if (open != 0) break; } ", OPEN);
          case 2 -> List.of("asked = 1; ", OPEN_IF_ASKED);
          case 3 ->
              List.of("LockSupport.park(); ", OPEN + dice.pick("", "LockSupport.unpark(first); "));
          case 4 -> List.of("{ while (asked == 0) {} } ", OPEN);
          case 5 -> List.of("{ " + FAIL + "break; } ", dice.pick(OPEN, ""));
          case 6 -> List.of("{ if (asked == 0) asked = 1; else break; } ", "");
          default -> List.of("continue; if (open != 0) break; ", OPEN);
        };
    String action = actionAndPeer.get(0);
    String condition = action.contains("open") ? "lock.get() == 0" : "open == 0";
    String hint =
        counter.advance().contains("hint") ? dice.pick("hint = 1; ", "hint = 1; hint = 0; ") : "";
    return List.of(
        "%swhile (%s) { %sif (%s) %s} "
            .formatted(counter.declaration(), condition, counter.advance(), counter.test(), action),
        hint + actionAndPeer.get(1));
  }

  /** Counted loops that start again on every turn of the wait, and leave a sum behind. */
  private SpinCounter nestedLoops() {
    int outer = dice.pick(2, 3, 7);
    int inner = dice.pick(3, 7, 8);
    String loops =
        "n = 0; for (int i = 0; i < %d; i++) for (int j = %s; j %s; j%s) { if (hint == 0) n++; } "
            .formatted(
                dice.pick(
                    new Object[] {outer, 0, "< " + inner, "++"},
                    new Object[] {outer, "i", "< " + inner, "++"},
                    new Object[] {outer, inner, "> 0", "--"},
                    new Object[] {outer, 0, "!= " + 2 * inner, " += 2"}));
    return new SpinCounter("int n; ", loops, SpinCounter.test(dice, "n", outer * inner));
  }

  private SpinCounter randomNumber() {
    int bound = dice.pick(2, 2, 3, 4, 8, 12);
    String draw = draw(bound);
    String test = SpinCounter.test(dice, "n", bound);
    String once = "int n = " + draw + "; ";
    return switch (dice.below(7)) {
      case 0, 1 -> new SpinCounter(once, "", test);
      case 2 -> new SpinCounter("", once, test);
      case 3 -> new SpinCounter("count = " + draw + "; ", "int n = count; ", test);
      case 4 -> new SpinCounter(once, "if (n < " + bound + ") n += " + draw(2) + "; ", test);
      case 5 -> new SpinCounter(once, "", "n " + dice.pick("==", "<", ">") + " " + draw(bound));
      default -> new SpinCounter(once, "if (n > 0) n--; ", test);
    };
  }

  private String draw(int bound) {
    boolean coin = bound == 2 && dice.oneIn(2);
    if (exact) {
      return "choose(" + bound + ")";
    }
    return coin
        ? "(ThreadLocalRandom.current().nextBoolean() ? 1 : 0)"
        : "ThreadLocalRandom.current().nextInt(" + bound + ")";
  }

  /** A waiter counts itself on each turn, and may not take all of that back. */
  private List<String> waiterCount() {
    int cap = dice.pick(7, 8, 10);
    String enter = dice.pick("waiters.incrementAndGet(); ", "waiters.set(waiters.get() + 1); ");
    String leave = "waiters.decrementAndGet(); ";
    String counting = "int n = 0; while (open == 0) if (%s < %d) { %sn++; } ";
    String counted = counting.formatted(dice.pick("n", "waiters.get()"), cap, enter);
    String waiter =
        dice.pick(
            counted + "if (n > 0) " + leave,
            counted + "waiters.addAndGet(-n); ",
            counted + "for (; n > " + dice.pick(0, 0, 1) + "; n--) " + leave,
            counted + "waiters.set(0); ",
            counted + "waiters.addAndGet(-Math.min(n, " + dice.pick(cap - 1, cap) + ")); ",
            "while (open == 0) { " + enter + leave + "} ");
    String drained = "waiters.get() " + dice.pick("> 0", "!= 0", "> 1", ">= " + cap, "% 2 == 1");
    return List.of(
        waiter + "asked = 1; ",
        OPEN
            + dice.pick(
                "while (" + drained + ") {} ",
                "while (" + drained + ") {} ",
                "while (asked == 0) {} if (" + drained + ") " + FAIL));
  }

  /** Spins a bounded number of times, and then blocks, perhaps with a step missing. */
  private List<String> preSpin() {
    int turns = dice.pick(8, 10, 16, 30);
    int step = dice.pick(1, 1, 2, 3);
    String loop =
        dice.pick(
            "int n = 0; for (; n < %d; n += %d) ".formatted(turns, step),
            "int n = %d; for (; n > 0; n -= %d) ".formatted(turns, step),
            "int n = 0; for (; n != %d; n = (n + %d) & 31) ".formatted(turns - 1, step),
            "int n = %s; for (; n < %d; n += %d) ".formatted(draw(4), turns, step));
    String block =
        dice.pick(
            "asked = 1; while (open == 0) LockSupport.park(); ",
            "while (open == 0) { asked = 1; LockSupport.park(); } ",
            "if (%s) asked = 1; while (open == 0) {} "
                .formatted(SpinCounter.test(dice, "n", turns)),
            "if (%s) %sasked = 1; ".formatted(SpinCounter.test(dice, "n", turns), FAIL));
    return List.of(
        loop + "if (open != 0) return; " + block,
        dice.pick(OPEN, OPEN_IF_ASKED) + "if (asked != 0) LockSupport.unpark(first); ");
  }

  /** Each thread draws a token, and a tie is broken by drawing again, or not at all. */
  private List<String> randomTokens() {
    String token = "1 + " + draw(dice.pick(2, 3, 4));
    String tie = dice.pick("{} ", "count = " + token + "; ", "{ " + FAIL + "break; } ");
    String same = dice.pick("count == hint", "count == hint", "count != n", "count > hint");
    return List.of(
        "int n = %s; count = n; while (hint == 0) {} while (%s) %s".formatted(token, same, tie),
        "hint = " + token + dice.pick("; ", "; ", " + 4; "));
  }

  /** A draw decides whether a thread blocks, which may be the first thing that it does. */
  private List<String> drawThenBlock() {
    int bound = dice.pick(2, 3, 8);
    String block = dice.pick("LockSupport.park(); ", "synchronized (this) { open = 1; } ");
    return List.of(
        "%sint n = %s; if (%s) %sopen = 1; "
            .formatted(
                dice.pick("", "", "asked = 1; "),
                draw(bound),
                SpinCounter.test(dice, "n", bound),
                block),
        dice.pick(
            "", "LockSupport.unpark(first); ", "synchronized (this) { while (open == 0) {} } "));
  }

  /** A lock that is tried only on some turns, by one thread or both. */
  private List<String> backoffLock() {
    SpinCounter counter = SpinCounter.of(dice, exact);
    String retry =
        dice.pick(
            "if (%s && lock.compareAndSet(0, 1)) break; ",
            "if (lock.compareAndSet(0, 1) || %s) break; ");
    String section = "if (waiters.getAndSet(1) != 0) " + FAIL + "waiters.set(0); lock.set(0); ";
    String locker =
        "%sif (!lock.compareAndSet(0, 1)) while (true) { %s%s} %s"
            .formatted(
                counter.declaration(), counter.advance(), retry.formatted(counter.test()), section);
    return List.of(locker, dice.pick(locker, "while (!lock.compareAndSet(0, 1)) {} " + section));
  }
}
