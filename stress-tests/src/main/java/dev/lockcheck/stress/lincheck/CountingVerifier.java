package dev.lockcheck.stress.lincheck;

import dev.lockcheck.stress.harness.Deadline;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.verifier.LinearizabilityVerifier;
import org.jetbrains.lincheck.datastructures.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Lincheck's linearizability verifier, which here also counts the invocations and keeps the time:
 * Lincheck neither says how many it ran nor has a time limit.
 */
public final class CountingVerifier implements Verifier {
  private static volatile @Nullable Budget next;

  private final Budget budget = Objects.requireNonNull(next);
  private final Verifier linearizability;
  private @Nullable Deadline spanEnd;

  /**
   * When to stop: once {@code samples} has reached {@code least}, and either {@code end} has passed
   * or {@code span} has since the first invocation.
   */
  record Budget(AtomicLong samples, long least, Deadline end, Duration span) {}

  /** Ends a run of Lincheck whose invocations have all been correct. */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  public CountingVerifier(Class<?> specification) {
    linearizability = new LinearizabilityVerifier(specification);
  }

  /** Lincheck creates the verifier itself, so the next run's budget is left here. */
  static void prepare(Budget budget) {
    next = budget;
  }

  @Override
  public boolean verifyResults(ExecutionScenario scenario, ExecutionResult results) {
    long samples = budget.samples().incrementAndGet();
    if (!linearizability.verifyResults(scenario, results)) {
      return false;
    }
    if (spanEnd == null) {
      spanEnd = Deadline.after(budget.span());
    }
    if (samples >= budget.least() && (budget.end().passed() || spanEnd.passed())) {
      throw new OutOfTime();
    }
    return true;
  }
}
