package dev.lockcheck.stress.lincheck;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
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

  /**
   * When to stop.
   *
   * @param enough asked after each correct invocation, with the count so far
   */
  record Budget(AtomicLong samples, LongPredicate enough) {}

  /** Ends a run of Lincheck whose invocations have all been correct. */
  static final class Enough extends RuntimeException {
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
    if (budget.enough().test(samples)) {
      throw new Enough();
    }
    return true;
  }
}
