package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.Explorer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts generated programs to an oracle. Each batch has an explorer of its own, so memory does not
 * grow with the number of seeds.
 *
 * @param library the source that all programs share
 */
record Campaign(String title, String library, IntFunction<Sample> generator) {
  private static final int BATCH = 100;

  interface Oracle {
    void judge(Explorer explorer, Sample sample, Dice dice, Tally tally);
  }

  /**
   * A backstop for the rare search that is slow in few states, which then counts as inconclusive.
   * On a busy machine, give more seconds with -Dpatience.
   */
  static Duration patience(int seconds) {
    return Duration.ofSeconds(Integer.getInteger("patience", seconds));
  }

  Tally run(IntStream seeds, Path folder, Oracle oracle) throws IOException {
    Tally tally = new Tally(title);
    for (PrimitiveIterator.OfInt next = seeds.iterator(); next.hasNext(); ) {
      Map<Integer, Sample> batch = new LinkedHashMap<>();
      while (next.hasNext() && batch.size() < BATCH) {
        batch.computeIfAbsent(next.nextInt(), generator::apply);
      }
      StringBuilder source = new StringBuilder(library);
      batch.values().forEach(sample -> source.append(sample.source()));
      try (Explorer explorer = Compiled.explorerFor(source.toString(), folder)) {
        batch.forEach((seed, sample) -> judge(explorer, seed, sample, oracle, tally));
      }
      empty(folder);
      System.out.println(tally);
    }
    return tally;
  }

  private static void judge(
      Explorer explorer, int seed, Sample sample, Oracle oracle, Tally tally) {
    try {
      oracle.judge(explorer, sample, new Dice(~seed), tally);
    } catch (RuntimeException | AssertionError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      tally.mismatch(Tally.Mismatch.CRASH, trace.toString());
    }
    tally.finish(seed, sample);
  }

  private static void empty(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
  }
}
