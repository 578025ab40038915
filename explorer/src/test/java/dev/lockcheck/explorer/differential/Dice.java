package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.Reduction;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded choices. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int odds) {
    return below(odds) == 0;
  }

  @SafeVarargs
  final <T> T pick(T... options) {
    return options[below(options.length)];
  }

  <T> T among(List<T> options) {
    return options.get(below(options.size()));
  }

  /** Few, about half or most of the reductions. */
  Set<Reduction> someReductions() {
    int sixths = pick(1, 3, 5);
    Set<Reduction> some = EnumSet.of(pick(Reduction.values()));
    Arrays.stream(Reduction.values()).filter(any -> below(6) < sixths).forEach(some::add);
    return some;
  }
}
