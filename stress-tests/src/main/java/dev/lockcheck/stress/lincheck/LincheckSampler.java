package dev.lockcheck.stress.lincheck;

import dev.lockcheck.stress.harness.Deadline;
import dev.lockcheck.stress.harness.LockJob;
import dev.lockcheck.stress.harness.Sampled;
import dev.lockcheck.stress.lincheck.CountingVerifier.Budget;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jetbrains.kotlinx.lincheck.LinCheckerKt;
import org.jetbrains.kotlinx.lincheck.strategy.LincheckFailure;
import org.jetbrains.kotlinx.lincheck.strategy.ManagedLivelockFailure;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Options;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.jspecify.annotations.Nullable;

/** Runs one workload in each of Lincheck's modes. */
record LincheckSampler(LockJob job, Workload workload) {
  /** Lincheck takes a loop that goes round this often for a hang. */
  private static final int LOOP_BOUND = 300;

  /** So a hang is believed only if it is still there with this bound. */
  static final int PATIENT_LOOP_BOUND = 20_000;

  /** Lincheck's own timeout goes by the wall clock. The supervisor decides instead. */
  private static final long NO_TIMEOUT_MILLIS = TimeUnit.DAYS.toMillis(30);

  /** Fewer schedules than this are no check, so they are run however long they take. */
  private static final int LEAST_SCHEDULES = 200;

  private static final String CUT_SHORT = "; time ran out before the usual sample count";

  /** Takes a fixed number of schedules of each shape, so that two runs agree. */
  Sampled modelCheck(Deadline end, AtomicLong samples) {
    Guard.choose(job, false);
    try {
      LincheckFailure failure =
          modelCheck(LOOP_BOUND, new Budget(samples, n -> n > LEAST_SCHEDULES && end.passed()));
      if (failure instanceof ManagedLivelockFailure) {
        // The search repeats itself, and must get past the suspect schedule whatever the time.
        long suspect = samples.getAndSet(0) + 1;
        failure =
            modelCheck(PATIENT_LOOP_BOUND, new Budget(samples, n -> n >= suspect && end.passed()));
      }
      return failure == null ? clean("") : Failures.judge(failure);
    } catch (CountingVerifier.Enough e) {
      return clean(CUT_SHORT);
    }
  }

  /** Runs the largest shape on real threads for a time, and for longer on a busy machine. */
  Sampled stress(Deadline end, AtomicLong samples) {
    Guard.choose(job, true);
    StressOptions options =
        new StressOptions()
            .invocationsPerIteration(Integer.MAX_VALUE)
            .addCustomScenario(workload.shapes().get(workload.shapes().size() - 1));
    Deadline span = Deadline.after(Duration.ofMillis(job.byEffort(250, 3_000, 30_000)));
    int wanted = job.byEffort(50, 1_000, 10_000);
    try {
      LincheckFailure failure =
          run(options, new Budget(samples, n -> end.passed() || (span.passed() && n >= wanted)));
      return failure == null ? clean("") : Failures.judge(failure);
    } catch (CountingVerifier.Enough e) {
      return clean(samples.get() < wanted ? CUT_SHORT : "");
    }
  }

  private @Nullable LincheckFailure modelCheck(int loopBound, Budget budget) {
    ModelCheckingOptions options =
        new ModelCheckingOptions()
            .loopBound(loopBound)
            .invocationsPerIteration(job.byEffort(100, 600, 10_000));
    workload.shapes().forEach(options::addCustomScenario);
    return run(options, budget);
  }

  private <O extends Options<O, ?>> @Nullable LincheckFailure run(O options, Budget budget) {
    CountingVerifier.prepare(budget);
    options
        .iterations(0)
        .sequentialSpecification(workload.specification())
        .verifier(CountingVerifier.class)
        .invocationTimeout$lincheck(NO_TIMEOUT_MILLIS);
    // Unlike check(), this returns the failure without first printing every turn of a long loop.
    return LinCheckerKt.checkImpl(options, workload.structure());
  }

  private static Sampled clean(String remark) {
    return Sampled.clean("every invocation was linearizable" + remark);
  }
}
