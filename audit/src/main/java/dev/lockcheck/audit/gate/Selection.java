package dev.lockcheck.audit.gate;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of the gate that is to run.
 *
 * @param locks names of rows or classes; empty for all
 * @param shard from 1 to {@code shards}
 */
public record Selection(List<String> locks, List<String> engines, int shard, int shards) {
  /** The selected rows. They are dealt to the shards in turn, which spreads the costly ones. */
  List<Entry> of(List<Entry> entries) {
    locks.forEach(lock -> requireRunnable(lock, entries));
    List<Entry> chosen =
        entries.stream()
            .filter(e -> locks.isEmpty() || locks.stream().anyMatch(lock -> isNamed(e, lock)))
            .map(entry -> entry.onEngines(engines))
            .filter(entry -> !entry.tasks().isEmpty())
            .toList();
    if (chosen.size() < shard) {
      throw new BadInputException(
          "nothing is selected to run. Widen --lock or --engine, or use fewer shards.");
    }
    return IntStream.range(0, chosen.size())
        .filter(index -> index % shards == shard - 1)
        .mapToObj(chosen::get)
        .toList();
  }

  /** What was left out, so that a part cannot be mistaken for the whole. */
  List<String> limits() {
    List<String> limits = new ArrayList<>();
    if (!locks.isEmpty()) {
      limits.add("only " + String.join(", ", locks));
    }
    if (!engines.containsAll(Engines.NAMES)) {
      limits.add("only on " + String.join(", ", engines));
    }
    if (shards > 1) {
      limits.add("shard " + shard + " of " + shards);
    }
    return limits;
  }

  private void requireRunnable(String lock, List<Entry> entries) {
    List<Entry> named = entries.stream().filter(entry -> isNamed(entry, lock)).toList();
    if (named.isEmpty()) {
      List<String> names = entries.stream().map(Selection::simpleName).distinct().toList();
      throw new BadInputException(
          "the gate has no lock '" + lock + "'. It has " + String.join(", ", names) + ".");
    }
    if (named.stream().allMatch(entry -> entry.onEngines(engines).tasks().isEmpty())) {
      throw new BadInputException(
          "the gate does not run %s on %s. Add the explorer to --engine."
              .formatted(lock, String.join(" or ", engines)));
    }
  }

  private static boolean isNamed(Entry entry, String word) {
    return word.equalsIgnoreCase(entry.name())
        || word.equalsIgnoreCase(simpleName(entry))
        || word.equals(entry.className());
  }

  private static String simpleName(Entry entry) {
    return entry.className().substring(entry.className().lastIndexOf('.') + 1);
  }
}
