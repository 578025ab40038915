package dev.lockcheck.stress.lincheck;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.stress.harness.Sampled;
import dev.lockcheck.stress.harness.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.execution.ResultWithClock;
import org.jetbrains.kotlinx.lincheck.strategy.IncorrectResultsFailure;
import org.jetbrains.kotlinx.lincheck.strategy.LincheckFailure;
import org.jetbrains.kotlinx.lincheck.strategy.ManagedDeadlockFailure;
import org.jetbrains.kotlinx.lincheck.strategy.ManagedLivelockFailure;
import org.jetbrains.kotlinx.lincheck.util.ExceptionResult;

/** Decides what one of Lincheck's failures says of the lock. */
final class Failures {
  private Failures() {}

  static Sampled judge(LincheckFailure failure) {
    Schedule schedule = Schedule.of(failure.getTrace());
    List<TraceStep> steps = schedule.steps();
    // A thread that throws may keep the lock, so a hang can be the consequence.
    Optional<Throwable> thrown = thrown(failure);
    if (thrown.isPresent()) {
      return Sampled.threw(thrown.get(), steps);
    }
    if (failure instanceof IncorrectResultsFailure) {
      return Sampled.violated(
          Property.EXCLUSION,
          "operations under the lock give results that no order of them could",
          steps,
          results(failure));
    }
    if (failure instanceof ManagedLivelockFailure || failure instanceof ManagedDeadlockFailure) {
      return schedule
          .doubtOfHang(failure instanceof ManagedLivelockFailure)
          .map(doubt -> Sampled.skipped("the model checker cannot judge this lock: " + doubt))
          .orElseGet(() -> hang(failure instanceof ManagedLivelockFailure, steps));
    }
    return Sampled.incomplete("Lincheck gave up with " + failure.getClass().getSimpleName());
  }

  private static Sampled hang(boolean spinning, List<TraceStep> steps) {
    if (!spinning || steps.isEmpty()) {
      return Sampled.violated(
          Property.PROGRESS,
          "every unfinished thread waits, and none can wake it",
          steps,
          List.of());
    }
    TraceStep last = steps.get(steps.size() - 1);
    return Sampled.violated(
        Property.PROGRESS,
        "thread %s spins without end%s".formatted(last.thread(), Steps.place(last)),
        steps,
        List.of(
            "Lincheck let the loop go round %d times, with every other thread free to run. Repeated steps are left out."
                .formatted(LincheckSampler.PATIENT_LOOP_BOUND)));
  }

  private static Optional<Throwable> thrown(LincheckFailure failure) {
    return failure.getResults().getThreadsResultsWithClock().stream()
        .flatMap(List::stream)
        .map(ResultWithClock::getResult)
        .filter(ExceptionResult.class::isInstance)
        .map(result -> ((ExceptionResult) result).getThrowable())
        // Lincheck unwinds the threads of a hung invocation with an error of its own.
        .filter(thrown -> !thrown.getClass().getName().startsWith("org.jetbrains."))
        .findFirst();
  }

  private static List<String> results(LincheckFailure failure) {
    List<String> lines = new ArrayList<>();
    List<List<ResultWithClock>> results = failure.getResults().getThreadsResultsWithClock();
    for (int thread = 0; thread < results.size(); thread++) {
      List<?> calls = failure.getScenario().getThreads().get(thread);
      List<ResultWithClock> returned = results.get(thread);
      lines.add(
          IntStream.range(0, returned.size())
              .mapToObj(i -> calls.get(i) + " returns " + returned.get(i).getResult())
              .collect(joining("; ", "Thread " + Steps.threadName(thread) + ": ", ".")));
    }
    return lines;
  }
}
