package dev.lockcheck.benchmarks;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures a case with JMH, in JVMs of its own. */
final class Harness {
  private final Profile profile;
  private final int microsecond = Microsecond.inTokens();

  Harness(Profile profile) {
    this.profile = profile;
  }

  String method() {
    return "JDK %s, %s, %d cores; %d × %d ms a case after %d ms of warm-up"
        .formatted(
            System.getProperty("java.version"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors(),
            profile.forks,
            profile.measureMillis,
            Profile.WARMUPS * profile.warmupMillis);
  }

  Measurement measure(Case subject) throws RunnerException {
    RunResult result = new Runner(options(subject)).runSingle();
    List<Double> shares =
        IntStream.range(0, subject.threads())
            .mapToObj(rank -> secondary(result, WaitProfiler.share(rank)))
            .toList();
    return new Measurement(
        subject,
        secondary(result, WaitProfiler.THROUGHPUT),
        secondary(result, WaitProfiler.TAIL_WAIT),
        shares,
        secondary(result, "gc.alloc.rate.norm"));
  }

  private Options options(Case subject) {
    return new OptionsBuilder()
        .include(LockBenchmark.class.getName() + "." + subject.lock().benchmarkMethod() + "$")
        .param("contender", subject.lock().name())
        .param("workInside", tokens(subject.work().inside))
        .param("workOutside", tokens(subject.work().outside))
        .threads(subject.threads())
        .mode(Mode.Throughput)
        .timeUnit(TimeUnit.SECONDS)
        .forks(profile.forks)
        .warmupIterations(Profile.WARMUPS)
        .warmupTime(TimeValue.milliseconds(profile.warmupMillis))
        .measurementIterations(1)
        .measurementTime(TimeValue.milliseconds(profile.measureMillis))
        .addProfiler(WaitProfiler.class)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  private String tokens(boolean works) {
    return Integer.toString(works ? microsecond : 0);
  }

  private static double secondary(RunResult result, String label) {
    return Objects.requireNonNull(result.getSecondaryResults().get(label), label).getScore();
  }
}
