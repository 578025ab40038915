package dev.lockcheck.stress.lincheck;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;

/**
 * A guarded structure, and the operations that threads make on it.
 *
 * @param shapes smallest first, since a fault shows soonest and reads best in a small one
 */
record Workload(
    String name, Class<?> structure, Class<?> specification, List<ExecutionScenario> shapes) {

  /** Every thread increments, waiting for the lock. */
  static Workload counter(int threads, int rounds) {
    Class<?> type = GuardedCounter.class;
    Plan increments = (thread, round) -> call(type, "write", thread, Entry.LOCK);
    return new Workload(
        "counter",
        type,
        GuardedCounter.Sequential.class,
        List.of(shape(type, 2, 1, increments), shape(type, threads, rounds, increments)));
  }

  /** A writer meets each other way in; then all threads mix reads, writes and ways in. */
  static Workload ledger(int threads, int rounds, List<Entry> entries) {
    Class<?> type = GuardedLedger.class;
    List<ExecutionScenario> shapes = new ArrayList<>();
    for (Entry entry : entries.subList(1, entries.size())) {
      Plan pair =
          (thread, round) ->
              thread == 0 ? call(type, "write", 0, Entry.LOCK) : call(type, "read", 1, entry);
      shapes.add(shape(type, 2, 1, pair));
    }
    Plan mixed =
        (thread, round) -> {
          Entry entry = entries.get((thread * rounds + round) % entries.size());
          boolean reads = entry.reads() || (thread + round) % 3 == 1;
          return call(type, reads ? "read" : "write", thread, entry);
        };
    shapes.add(shape(type, threads, rounds, mixed));
    return new Workload("ledger", type, GuardedLedger.Sequential.class, shapes);
  }

  private interface Plan {
    Actor operation(int thread, int round);
  }

  /**
   * A last read, which Lincheck runs on thread 0, shows the final state and that the lock is free.
   */
  private static ExecutionScenario shape(Class<?> type, int threads, int rounds, Plan plan) {
    List<List<Actor>> parallel =
        IntStream.range(0, threads)
            .mapToObj(t -> IntStream.range(0, rounds).mapToObj(r -> plan.operation(t, r)).toList())
            .toList();
    return new ExecutionScenario(
        List.of(), parallel, List.of(call(type, "read", 0, Entry.LOCK)), null);
  }

  private static Actor call(Class<?> type, String operation, int thread, Entry entry) {
    try {
      return new Actor(type.getMethod(operation, int.class, Entry.class), List.of(thread, entry));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(operation, e);
    }
  }
}
