package dev.lockcheck.stress.jcstress;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.stress.harness.BatchWorker;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jcstress.Options;
import org.openjdk.jcstress.infra.TestInfo;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.ForkedTestConfig;
import org.openjdk.jcstress.infra.runners.Runner;
import org.openjdk.jcstress.infra.runners.SpinLoopStyle;
import org.openjdk.jcstress.infra.runners.TestConfig;
import org.openjdk.jcstress.os.AffinityMode;
import org.openjdk.jcstress.os.NodeType;
import org.openjdk.jcstress.os.SchedulingClass;
import org.openjdk.jcstress.vm.CompileMode;

/**
 * Runs, in this JVM, the harness that jcstress's processor generated for a test. That is all that a
 * fork of jcstress does. Leaving out its launcher saves seconds of probing, and needs no socket.
 */
final class GeneratedRunner {
  private static final int STRIDE_SIZE = 128;
  private static final int STRIDE_COUNT = 8;
  private static final int FOOTPRINT_MB = 32;

  private final TestInfo test;
  private final TestConfig config;

  GeneratedRunner(TestInfo test, int millis) {
    this.test = test;
    this.config =
        new TestConfig(
            new FixedOptions(millis),
            test,
            0,
            List.of(),
            CompileMode.UNIFIED,
            new SchedulingClass(AffinityMode.NONE, test.threads(), NodeType.PACKAGE));
  }

  TestResult run() throws ReflectiveOperationException {
    Runner<?> runner =
        Class.forName(test.generatedRunner())
            .asSubclass(Runner.class)
            .getConstructor(ForkedTestConfig.class)
            .newInstance(new ForkedTestConfig(config));
    TestResult result = runner.run();
    result.setConfig(config);
    if (runner.forceExit() || failure(result).isPresent()) {
      BatchWorker.spoil();
    }
    return result;
  }

  /** At most this many of a run's samples are from sizing the test, when actors seldom overlap. */
  long warmUpSamples() {
    if (isTermination()) {
      return 0;
    }
    AtomicLong samples = new AtomicLong(1);
    new ForkedTestConfig(config).adjustStrideCount((size, costs) -> samples.addAndGet(size));
    return samples.get();
  }

  boolean isTermination() {
    return test.requiresFork();
  }

  /** Why a result cannot be trusted. jcstress's own grading passes a test that failed to run. */
  static Optional<String> failure(TestResult result) {
    if (result.status() != org.openjdk.jcstress.infra.Status.NORMAL) {
      return Optional.of(
          "jcstress reports %s: %s"
              .formatted(
                  result.status(), result.getMessages().stream().limit(2).collect(joining(": "))));
    }
    return result.isEmpty() ? Optional.of("it took no samples") : Optional.empty();
  }

  /** Parsing options would spend a second on counting CPUs. */
  private static final class FixedOptions extends Options {
    private final int millis;

    FixedOptions(int millis) {
      super(new String[0]);
      this.millis = millis;
    }

    @Override
    public int getTime() {
      return millis;
    }

    @Override
    public int getIterations() {
      return 1;
    }

    @Override
    public int getStrideSize() {
      return STRIDE_SIZE;
    }

    @Override
    public int getStrideCount() {
      return STRIDE_COUNT;
    }

    @Override
    public int getMaxFootprintMb() {
      return FOOTPRINT_MB;
    }

    @Override
    public SpinLoopStyle getSpinStyle() {
      return SpinLoopStyle.THREAD_SPIN_WAIT;
    }
  }
}
