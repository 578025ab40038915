package dev.lockcheck.benchmarks.explorer;

import java.nio.file.Path;
import java.util.List;

/**
 * One row of the benchmark.
 *
 * @param lock one of the model checks' known locks, or a class of the JDK
 * @param onJpf whether JPF runs it too; the larger ones would only reach its time limit
 */
record Workload(String lock, String memory, int threads, int rounds, boolean onJpf) {
  private static final String REENTRANT = "java.util.concurrent.locks.ReentrantLock";

  static final List<Workload> ALL =
      List.of(
          new Workload("McsLeavesEarly", "java", 3, 2, false),
          new Workload("CountingSpin", "sc", 3, 2, true),
          new Workload("CountingSpin", "sc", 8, 2, false),
          new Workload("TicketToken", "sc", 3, 2, true),
          new Workload("TicketToken", "sc", 8, 2, false),
          new Workload("ClhTextbook", "sc", 3, 2, true),
          new Workload("ClhTextbook", "sc", 6, 2, false),
          new Workload("McsTextbook", "sc", 3, 2, true),
          new Workload("McsTextbook", "sc", 4, 1, true),
          new Workload("McsTextbook", "sc", 6, 1, false),
          new Workload("McsTextbook", "sc", 4, 2, false),
          new Workload("McsTextbook", "sc", 6, 2, false),
          new Workload("McsAcquireRelease", "java", 3, 2, false),
          new Workload("McsAcquireRelease", "java", 5, 1, false),
          new Workload("McsAcquireRelease", "java", 6, 1, false),
          new Workload("McsAcquireRelease", "java", 4, 2, false),
          new Workload(REENTRANT, "sc", 2, 1, true),
          new Workload(REENTRANT, "java", 2, 2, false),
          new Workload(REENTRANT, "java", 3, 1, false));

  /** Large enough to show what a state costs in memory. */
  static final Workload LARGE = new Workload("McsTextbook", "sc", 9, 2, false);

  /** The rows that JPF also runs without lockcheck's extensions. */
  static final List<Workload> ON_PLAIN_JPF =
      List.of(
          new Workload("McsTextbook", "sc", 3, 2, true),
          new Workload("McsTextbook", "sc", 4, 1, true));

  static Path workFolder(Path root) {
    return root.resolve("benchmarks").resolve("target").resolve("explorer");
  }

  Path source(Path root) {
    return root.resolve("model-checks/src/test/resources/known").resolve(lock + ".java");
  }

  /** What tells {@code lockcheck audit} the lock. */
  List<String> input(Path root) {
    return lock.contains(".") ? List.of("--class", lock) : List.of(source(root).toString());
  }

  String label() {
    return lock.substring(lock.lastIndexOf('.') + 1)
        + ", "
        + memory
        + ", "
        + threads
        + " x "
        + rounds;
  }
}
