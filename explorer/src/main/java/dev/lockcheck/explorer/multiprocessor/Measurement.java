package dev.lockcheck.explorer.multiprocessor;

/**
 * What a run did after its warm-up.
 *
 * @param cpusServed how many CPUs counted at least one operation
 * @param problem why the run did not finish, in which case the figures are 0; empty if it did
 */
public record Measurement(int operations, long misses, long nanos, int cpusServed, String problem) {
  static Measurement failed(String problem) {
    return new Measurement(0, 0, 0, 0, problem);
  }

  public boolean isComplete() {
    return problem.isEmpty();
  }

  public double missesPerOperation() {
    return (double) misses / operations;
  }

  public double nanosPerOperation() {
    return (double) nanos / operations;
  }
}
