package dev.lockcheck.explorer.differential;

import java.util.List;
import java.util.stream.IntStream;

/** The seeds of a test. For a longer run, give -Dseeds=5000, and -DfirstSeed for other programs. */
final class Seeds {
  private Seeds() {}

  static List<Integer> upTo(int byDefault) {
    return stream(byDefault).boxed().toList();
  }

  static IntStream stream(int byDefault) {
    int first = Integer.getInteger("firstSeed", 0);
    return IntStream.range(first, first + Integer.getInteger("seeds", byDefault));
  }
}
