package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Settings.Effort;
import dev.lockcheck.contract.Subject;
import java.util.Set;

/** What a child JVM is told of a {@link Subject} and the {@link Settings}. */
public record LockJob(
    String driverClass,
    Set<Operation> exclusive,
    Set<Operation> shared,
    int threads,
    int rounds,
    Effort effort,
    long limitMillis) {

  static LockJob of(Subject subject, Settings settings) {
    return new LockJob(
        subject.driverClass(),
        subject.exclusive(),
        subject.shared(),
        Math.max(2, settings.threads()),
        settings.rounds(),
        settings.effort(),
        settings.timeLimit().toMillis());
  }

  /** The one of three values that goes with the effort. */
  public int byEffort(int quick, int normal, int thorough) {
    return switch (effort) {
      case QUICK -> quick;
      case NORMAL -> normal;
      case THOROUGH -> thorough;
    };
  }
}
