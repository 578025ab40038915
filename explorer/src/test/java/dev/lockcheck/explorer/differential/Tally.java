package dev.lockcheck.explorer.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What an oracle has seen. A mismatch is printed at once, and only its seed is kept. */
final class Tally {
  enum Count {
    /** A program under one memory model, asked one question. */
    CASES,
    REFERENCE_UNFINISHED,
    REFERENCE_HANGS,
    REFERENCE_FAILS,
    REFERENCE_CLEAN,
    /** The program has an outcome that needs weak memory. */
    WEAK,
    /** Searches that were held against a reference. */
    SEARCHES,
    /** Those that gave no answer, or only one within a stated bound. */
    INCONCLUSIVE,
    /** The inconclusive ones that met no limit. */
    UNMODELLED,
    FORBIDDEN_FOUND,
    /** The search with widening had other states than the exact one. */
    WIDENED
  }

  enum Mismatch {
    LOST_OUTCOME,
    INVENTED_OUTCOME,
    LOST_HANG,
    INVENTED_HANG,
    LOST_FAILURE,
    INVENTED_FAILURE,
    /** The explorer threw an exception, or said that it contradicts itself. */
    CRASH
  }

  private static final int SEEDS_LISTED = 50;

  private final String title;
  private final Map<Count, Long> counts = new EnumMap<>(Count.class);
  private final Map<Mismatch, Long> seedsByKind = new EnumMap<>(Mismatch.class);
  private final Map<Mismatch, String> pending = new TreeMap<>();
  private final List<Integer> firstBadSeeds = new ArrayList<>();
  private long seeds;
  private long badSeeds;

  Tally(String title) {
    this.title = title;
  }

  void add(Count count) {
    counts.merge(count, 1L, Long::sum);
  }

  void addIf(boolean condition, Count count) {
    if (condition) {
      add(count);
    }
  }

  long of(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  double share(Count part, Count whole) {
    return (double) of(part) / of(whole);
  }

  long seeds() {
    return seeds;
  }

  /** Keeps the first of each kind, until the seed {@linkplain #finish is finished}. */
  void mismatch(Mismatch kind, String details) {
    pending.putIfAbsent(kind, details);
  }

  void finish(int seed, Sample sample) {
    seeds++;
    if (pending.isEmpty()) {
      return;
    }
    if (badSeeds++ < SEEDS_LISTED) {
      firstBadSeeds.add(seed);
    }
    pending.forEach(
        (kind, details) -> {
          seedsByKind.merge(kind, 1L, Long::sum);
          System.out.printf("%s, seed %d: %s %s%n", title, seed, kind, details);
        });
    System.out.println(sample.source());
    pending.clear();
  }

  void assertNoMismatch() {
    assertThat(firstBadSeeds).as("seeds with a mismatch, printed above; %s", this).isEmpty();
  }

  @Override
  public String toString() {
    return "%s: %d of %d seeds mismatch %s; %s"
        .formatted(title, badSeeds, seeds, seedsByKind, counts);
  }
}
