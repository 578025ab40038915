package dev.lockcheck.stress.lincheck;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.stress.harness.BatchWorker;
import dev.lockcheck.stress.harness.LockJob;
import dev.lockcheck.stress.harness.Scenario;
import dev.lockcheck.stress.harness.Supervisor;
import java.util.ArrayList;
import java.util.List;

/** The child JVM of {@link LincheckEngine}: says which checks a lock gets. */
final class LincheckSuite {
  private LincheckSuite() {}

  public static void main(String[] args) {
    BatchWorker.serve(args, LockJob.class, LincheckSuite::check);
  }

  private static Evidence check(LockJob job) {
    List<Scenario> scenarios = new ArrayList<>();
    for (Workload workload : workloads(job, job.threads())) {
      scenarios.add(
          new Scenario(
              workload.name() + ", model checking",
              MemoryModel.SC,
              job.threads(),
              job.rounds(),
              new LincheckSampler(job, workload)::modelCheck));
    }
    // With more spinning threads than CPUs, each hand-off would wait for the scheduler.
    int threads = Math.max(2, Math.min(job.threads(), Runtime.getRuntime().availableProcessors()));
    for (Workload workload : workloads(job, threads)) {
      scenarios.add(
          new Scenario(
              workload.name() + ", stress",
              MemoryModel.JAVA,
              threads,
              job.rounds(),
              new LincheckSampler(job, workload)::stress));
    }
    return Supervisor.run(LincheckEngine.NAME, job, scenarios);
  }

  private static List<Workload> workloads(LockJob job, int threads) {
    return List.of(
        Workload.counter(threads, job.rounds()),
        Workload.ledger(threads, job.rounds(), Entry.offeredBy(job)));
  }
}
