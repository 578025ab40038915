package dev.lockcheck.modelchecks.jpf.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A leap over the two billion or so acquisitions that make a lock's {@code int} counters overflow.
 *
 * @param values the counters' new values, by their index in a snapshot
 * @param acquisitionsLeft how many more bring the first counter to the brink
 */
record Overflow(Map<Integer, Integer> values, int acquisitionsLeft) {

  /**
   * Looks for a period over which each word of the lock either repeats or grows by a fixed step.
   *
   * @param snapshots the lock's memory after successive acquisitions
   * @param ints the indexes, in the last snapshot, of words that are {@code int} variables
   */
  static Optional<Overflow> predict(List<int[]> snapshots, Set<Integer> ints) {
    int last = snapshots.size() - 1;
    for (int period = 1; period <= snapshots.size() / 3; period++) {
      int[] now = snapshots.get(last);
      int[] steps = difference(now, snapshots.get(last - period));
      if (steps.length > 0 && isSteady(snapshots, period, steps)) {
        return leap(now, steps, period, ints);
      }
    }
    return Optional.empty();
  }

  /** Whether the latter two thirds of the snapshots keep the pace; the lock may settle before. */
  private static boolean isSteady(List<int[]> snapshots, int period, int[] steps) {
    int last = snapshots.size() - 1;
    for (int i = last; i - period >= last / 3; i--) {
      if (!Arrays.equals(steps, difference(snapshots.get(i), snapshots.get(i - period)))) {
        return false;
      }
    }
    return true;
  }

  private static Optional<Overflow> leap(int[] now, int[] steps, int period, Set<Integer> ints) {
    List<Integer> counters = ints.stream().filter(word -> steps[word] != 0).sorted().toList();
    if (counters.isEmpty()) {
      return Optional.empty();
    }
    int lead = counters.get(0);
    long room = (long) (steps[lead] > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE) - now[lead];
    long periods = room / steps[lead];
    Map<Integer, Integer> values = new HashMap<>();
    counters.forEach(word -> values.put(word, (int) (now[word] + periods * steps[word])));
    return Optional.of(new Overflow(values, (int) (room % steps[lead] * period / steps[lead])));
  }

  private static int[] difference(int[] later, int[] earlier) {
    int[] difference = new int[later.length == earlier.length ? later.length : 0];
    Arrays.setAll(difference, i -> later[i] - earlier[i]);
    return difference;
  }
}
