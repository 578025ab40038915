package dev.lockcheck.explorer.differential;

/**
 * The code of a counter {@code n} with few enough values to enumerate, and enough to be widened.
 *
 * @param declaration empty if it is a shared field
 * @param test a condition on it, which may hold always, now and then, once or never
 */
record SpinCounter(String declaration, String advance, String test) {
  /**
   * Makes a counter of any kind.
   *
   * @param exact whether it is for the exact search; the dice fall the same either way
   */
  static SpinCounter of(Dice dice, boolean exact) {
    int limit = dice.pick(8, 12, 16, 20, 32);
    int step = dice.pick(1, 1, 1, 2, 3, 4);
    int start = dice.pick(0, 0, 0, 1, 3);
    String type = dice.pick("int", "int", "int", "long");
    String up = type + " n = " + start + "; ";
    String down = type + " n = " + (limit + start) + "; ";
    String test = test(dice, "n", limit);
    return switch (dice.below(11)) {
      case 0 -> new SpinCounter(up, "n = (n + %d) & %d; ".formatted(step, dice.pick(15, 31)), test);
      case 1 -> new SpinCounter(up, "n = (n + %d) %% %d; ".formatted(step, limit), test);
      case 2 -> new SpinCounter(up, "if (n < %d) n += %d; ".formatted(limit, step), test);
      case 3 -> new SpinCounter(up, wrapping("n", step, limit, dice.pick(0, 1, limit / 2)), test);
      case 4 -> new SpinCounter(down, "if (n > 0) n -= %d; ".formatted(step), test);
      case 5 -> new SpinCounter(down, "if ((n -= %d) < 0) n = %d; ".formatted(step, limit), test);
      case 6 -> doubling(dice, type);
      case 7 -> shared(dice, step, limit);
      case 8 ->
          new SpinCounter(
              up, "if (hint != 0) n = 0; else if (n < %d) n += %d; ".formatted(limit, step), test);
      default -> {
        // Only low bits are tested, so the exact twin of an endless counter may drop the others.
        String endless = "n %s= %d; ".formatted(dice.pick("+", "+", "-"), step);
        yield new SpinCounter(up, endless + (exact ? "n &= 31; " : ""), maskTest(dice, "n"));
      }
    };
  }

  static String test(Dice dice, String counter, int limit) {
    int near = dice.pick(0, 1, limit / 2, limit - 1, limit, limit + 1, limit + 5);
    int divisor = dice.pick(2, 3, 4, 8);
    return dice.pick(
        maskTest(dice, counter),
        "%s %% %d == %d".formatted(counter, divisor, dice.below(divisor + 1)),
        "%s %s %d".formatted(counter, dice.pick(">", ">=", "<", "<="), near),
        "%s %s %d".formatted(counter, dice.pick("==", "==", "!="), near),
        "%s %s == %d".formatted(counter, dice.pick(">> 2", "/ 5"), dice.below(6)));
  }

  private static String maskTest(Dice dice, String counter) {
    int mask = dice.pick(1, 3, 7, 15, 4, 16);
    return "(%s & %d) %s %d"
        .formatted(counter, mask, dice.pick("==", "==", "!="), dice.pick(0, 1, mask));
  }

  private static String wrapping(String counter, int step, int limit, int restart) {
    return "if ((%s += %d) >= %d) %s = %d; ".formatted(counter, step, limit, counter, restart);
  }

  private static SpinCounter doubling(Dice dice, String type) {
    int cap = dice.pick(128, 200, 1024);
    return new SpinCounter(
        type + " n = " + dice.pick(1, 1, 3, 0) + "; ",
        dice.pick(
                "n = Math.min(n * 2, %d); ", "if (n < %d) n <<= 1; ", "if ((n += n) > %d) n = 1; ")
            .formatted(cap),
        test(dice, "n", cap));
  }

  private static SpinCounter shared(Dice dice, int step, int limit) {
    String field = dice.pick("count", "plainCount");
    String advance =
        dice.pick(
            "if (%s < %d) %s += %d; ".formatted(field, limit, field, step),
            wrapping(field, step, limit, 0));
    return new SpinCounter("", advance, test(dice, field, limit));
  }
}
