package dev.lockcheck.stress.jcstress;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Operation;
import dev.lockcheck.stress.harness.BatchWorker;
import dev.lockcheck.stress.harness.LockJob;
import dev.lockcheck.stress.harness.Scenario;
import dev.lockcheck.stress.harness.Supervisor;
import dev.lockcheck.stress.litmus.Exclusion;
import dev.lockcheck.stress.litmus.HandOff;
import dev.lockcheck.stress.litmus.LockUnderTest;
import dev.lockcheck.stress.litmus.ReaderAgainstWriter;
import dev.lockcheck.stress.litmus.ReleaseWhileEnqueue;
import dev.lockcheck.stress.litmus.TimeoutAgainstLock;
import dev.lockcheck.stress.litmus.TryLockAgainstLock;
import dev.lockcheck.stress.litmus.Visibility;
import java.util.ArrayList;
import java.util.List;

/** The child JVM of {@link JcstressEngine}: says which tests a lock gets. */
final class LitmusSuite {
  private LitmusSuite() {}

  public static void main(String[] args) {
    BatchWorker.serve(args, LockJob.class, LitmusSuite::check);
  }

  private static Evidence check(LockJob job) {
    LockUnderTest.choose(job);
    List<Scenario> scenarios = new ArrayList<>();
    scenarios.add(scenario("exclusion", Exclusion.class, 1, job));
    scenarios.add(
        scenario(
            "release while enqueue", ReleaseWhileEnqueue.class, ReleaseWhileEnqueue.ROUNDS, job));
    scenarios.add(scenario("visibility", Visibility.class, 1, job));
    scenarios.add(scenario("hand-off", HandOff.class, 1, job));
    if (job.exclusive().contains(Operation.TRY_LOCK)) {
      scenarios.add(scenario("tryLock against lock", TryLockAgainstLock.class, 1, job));
    }
    if (job.exclusive().contains(Operation.TIMED_LOCK)) {
      scenarios.add(scenario("timeout against lock", TimeoutAgainstLock.class, 1, job));
    }
    if (!job.shared().isEmpty()) {
      scenarios.add(scenario("reader against writer", ReaderAgainstWriter.class, 1, job));
    }
    return Supervisor.run(JcstressEngine.NAME, job, scenarios);
  }

  private static Scenario scenario(String name, Class<?> test, int rounds, LockJob job) {
    return new Scenario(name, MemoryModel.JAVA, 2, rounds, new LitmusSampler(test.getName(), job));
  }
}
