package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.Counter;
import dev.lockcheck.explorer.state.StateKey;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the instructions to widen: those that keep giving new values while one thread runs alone
 * inside one call. A ticket grows only as threads come and go, so it stays exact.
 */
final class CounterDetector {
  private static final int SOLO_VALUES = 6;

  /** What does not feed itself may well be bounded, and lose its bound if it is widened. */
  private static final int DERIVED_VALUES = 24;

  private static final int SOLO_STEPS = 400;
  private static final int ANY_VALUES = 256;

  private final Successors successors;

  CounterDetector(Successors successors) {
    this.successors = successors;
  }

  /** Widens what this step shows to be a counter. Its state's fingerprint must have been taken. */
  void watch(Step step) {
    if (sample(step)) {
      probe(step);
    }
  }

  /** Notes the step's values, and returns whether some counter deserves a {@link #probe}. */
  private boolean sample(Step step) {
    boolean suspicious = false;
    for (Map.Entry<Counter, Long> counted : step.counted.entrySet()) {
      Counter counter = counted.getKey();
      if (!counter.isWidened() && !counter.isPinned()) {
        boolean isNew = counter.values.add(counted.getValue());
        int count = counter.values.size();
        // A probe fails if the lock happens to be free, so it is tried again ever more rarely.
        suspicious |=
            count > 1 && (Integer.bitCount(++counter.sightings) == 1 || (isNew && count < 8));
        if (count >= ANY_VALUES) {
          counter.widen();
        }
      }
    }
    return suspicious;
  }

  /** Runs the step's thread on alone, and widens what keeps counting. */
  private void probe(Step start) {
    Map<Counter, Set<Long>> values = new LinkedHashMap<>();
    Set<StateKey> visited = new HashSet<>();
    Deque<Step> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty() && visited.size() < SOLO_STEPS) {
      Step step = pending.pop();
      if (step.thread.hasEnded()
          || step.thread.calls != start.thread.calls
          || step.failure != null) {
        continue;
      }
      List<Step> next = successors.of(step.state, step.state.indexOf(step.thread.number));
      for (int i = next.size() - 1; i >= 0; i--) {
        Step successor = next.get(i);
        if (visited.add(successors.keyOf(successor))) {
          pending.push(successor);
          successor.counted.forEach(
              (counter, value) ->
                  values.computeIfAbsent(counter, key -> new HashSet<>()).add(value));
        }
      }
    }
    List<Counter> counting =
        values.entrySet().stream()
            .filter(
                entry ->
                    entry.getValue().size()
                        >= (entry.getKey().recurs() ? SOLO_VALUES : DERIVED_VALUES))
            .map(Map.Entry::getKey)
            .toList();
    // What is merely computed from a counter, such as 1 << attempts, is bounded once that is.
    int best = counting.stream().mapToInt(CounterDetector::likeness).max().orElse(0);
    for (Counter counter : counting) {
      if (likeness(counter) == best) {
        counter.values.addAll(values.getOrDefault(counter, Set.of()));
        counter.widen();
      } else {
        counter.values.clear();
        counter.sightings = 0;
      }
    }
  }

  /** How much it looks like the count itself. */
  private static int likeness(Counter counter) {
    return (counter.recurs() ? 2 : 0) + (counter.adds ? 1 : 0);
  }
}
