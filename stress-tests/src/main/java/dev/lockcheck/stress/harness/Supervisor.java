package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Runs one lock's scenarios in the child JVM, each on a thread of its own, and stays free to report
 * when the lock hangs, throws or uses up the time.
 */
public final class Supervisor {
  private final String engine;
  private final Deadline limit;
  private final List<Check> checks = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /** Whether a scenario left threads behind, which could still hold or wreck shared state. */
  private boolean outOfControl;

  private Supervisor(String engine, Deadline limit) {
    this.engine = engine;
    this.limit = limit;
  }

  /** Stops at the first finding, after which the lock's threads are beyond control. */
  public static Evidence run(String engine, LockJob job, List<Scenario> scenarios) {
    Supervisor supervisor =
        new Supervisor(engine, Deadline.after(Duration.ofMillis(job.limitMillis())));
    for (int i = 0; i < scenarios.size(); i++) {
      // One part is kept in hand, for a scenario that overruns or a hang that needs proof.
      supervisor.run(scenarios.get(i), scenarios.size() - i + 1);
    }
    return new Evidence(supervisor.checks, supervisor.findings, List.of());
  }

  private void run(Scenario scenario, int parts) {
    long start = System.nanoTime();
    AtomicLong samples = new AtomicLong();
    Sampled result;
    if (!findings.isEmpty()) {
      result = Sampled.skipped("an earlier scenario has a finding");
    } else if (outOfControl) {
      result = Sampled.skipped("an earlier scenario did not finish");
    } else if (limit.passed()) {
      result = Sampled.incomplete("the time limit came before it started");
    } else {
      result = watch(() -> scenario.sampler().sample(limit.share(parts), samples));
    }
    if (result.status() == Status.CLEAN && samples.get() == 0) {
      result = Sampled.incomplete("it took no samples");
    }
    if (result.broken() != null) {
      findings.add(
          new Finding(
              result.broken(),
              engine,
              scenario.name(),
              result.detail(),
              result.trace(),
              result.notes()));
      // The sample that hung or threw never got as far as being counted.
      samples.compareAndSet(0, 1);
    }
    checks.add(
        new Check(
            engine,
            scenario.name(),
            scenario.memory(),
            scenario.threads(),
            scenario.rounds(),
            false,
            samples.get(),
            TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start),
            result.status(),
            result.detail()));
  }

  private Sampled watch(Callable<Sampled> sampler) {
    Pulse.forgetAll();
    HangDetector detector = new HangDetector();
    FutureTask<Sampled> task = new FutureTask<>(sampler);
    Thread thread = new Thread(task, "lockcheck-sampler");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      Optional<Sampled> ended = await(task);
      Optional<Sampled> trouble = Pulse.firstThrow().or(detector::look);
      if (trouble.isPresent()) {
        return spoiling(trouble.get());
      }
      if (ended.isPresent()) {
        return ended.get();
      }
      if (limit.passed()) {
        return spoiling(Sampled.incomplete("it did not finish within the time limit"));
      }
    }
  }

  private Optional<Sampled> await(FutureTask<Sampled> task) {
    try {
      return Optional.of(task.get(HangDetector.LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException | InterruptedException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String firstLine = cause.toString().lines().findFirst().orElse("");
      return Optional.of(spoiling(Sampled.incomplete("it could not run: " + firstLine)));
    }
  }

  private Sampled spoiling(Sampled result) {
    outOfControl = true;
    BatchWorker.spoil();
    return result;
  }
}
