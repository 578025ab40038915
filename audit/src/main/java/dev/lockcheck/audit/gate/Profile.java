package dev.lockcheck.audit.gate;

import static dev.lockcheck.contract.MemoryModel.JAVA;
import static dev.lockcheck.contract.MemoryModel.SC;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Settings.Effort;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** How hard the gate looks. All its bounds are here, but for those that pitfalls declare. */
public enum Profile {
  QUICK(Effort.QUICK, Duration.ofMinutes(3)),
  THOROUGH(Effort.THOROUGH, Duration.ofMinutes(20));

  /** These rows have over five million states at 3 x 2, and would reach the time limit. */
  private static final String BUILT_ON_HYBRID =
      ".*HybridLock.*|Reentrant(\\((SPIN|YIELD|PARK)\\))?";

  private static final String AT_MOST_FOUR_THREADS = BUILT_ON_HYBRID + "|PhaseFairLock|BackoffLock";

  private final Effort effort;

  /** For one engine on one lock. It is there to end a hang, so a busy machine is well within it. */
  private final Duration timeLimit;

  Profile(Effort effort, Duration timeLimit) {
    this.effort = effort;
    this.timeLimit = timeLimit;
  }

  /** For each lock as its plain constructor makes it. */
  List<Task> lockTasks(String row) {
    return switch (this) {
      case QUICK ->
          List.of(
              new Task(Engines.EXPLORER, JAVA, 3, 1),
              new Task(Engines.JPF, SC, 2, 2),
              new Task(Engines.LINCHECK, JAVA, 2, 2),
              new Task(Engines.JCSTRESS, JAVA, 2, 2));
      case THOROUGH ->
          List.of(
              mostRounds(row),
              new Task(Engines.EXPLORER, JAVA, row.matches(AT_MOST_FOUR_THREADS) ? 4 : 5, 1),
              new Task(Engines.JPF, SC, 2, 2),
              new Task(Engines.JPF, SC, 3, 1),
              new Task(Engines.LINCHECK, JAVA, 3, 2),
              new Task(Engines.JCSTRESS, JAVA, 2, 2));
    };
  }

  /** For each lock with another waiting policy, or in a wrapper. */
  List<Task> variantTasks(String row) {
    return List.of(this == QUICK ? new Task(Engines.EXPLORER, JAVA, 2, 2) : mostRounds(row));
  }

  private static Task mostRounds(String row) {
    return row.matches(BUILT_ON_HYBRID)
        ? new Task(Engines.EXPLORER, JAVA, 2, 4)
        : new Task(Engines.EXPLORER, JAVA, 3, 2);
  }

  boolean mutates() {
    return this == THOROUGH;
  }

  /** Each mutant that survives costs a whole audit, so these bounds are small. */
  static Settings forMutants(Settings settings) {
    return QUICK.apply(settings).withBounds(3, 1);
  }

  Settings apply(Settings settings) {
    return settings.withEffort(effort).withTimeLimit(timeLimit);
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
