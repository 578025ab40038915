package dev.lockcheck.stress.jcstress;

import dev.lockcheck.stress.harness.Batch;
import dev.lockcheck.stress.harness.BatchWorker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.TestList;

/** Runs users' jcstress tests on the hardware, in a child JVM. */
public final class HardwareLitmus {
  /** jcstress waits 30 s before it calls a termination test STALE. */
  private static final Duration TEST_LIMIT = Duration.ofSeconds(40);

  private static final int LEAST_MILLIS = 20;
  private static final int MOST_MILLIS = 3000;

  private HardwareLitmus() {}

  /**
   * Every test is in one of the two maps, under its qualified name, such as {@code pkg.Outer.Test}.
   *
   * @param observed how often each outcome was seen, by the id that jcstress prints for it
   * @param notRun why a test has no outcomes
   */
  public record Results(Map<String, Map<String, Long>> observed, Map<String, String> notRun) {}

  record Job(String test, int millis) {}

  record Run(Map<String, Long> outcomes, @Nullable String failure) {}

  /**
   * Compiles the sources and runs the wanted tests in them.
   *
   * @param classpath what the tests need beside jcstress
   * @param timeLimit for running all the tests, which share it; compiling comes on top
   * @throws BadInputException if the sources do not compile, or hold no test
   */
  public static Results run(
      List<Path> sources,
      Predicate<String> wanted,
      List<Path> classpath,
      Path workDirectory,
      Duration timeLimit)
      throws IOException, InterruptedException {
    Path directory = Files.createTempDirectory(Files.createDirectories(workDirectory), "litmus-");
    Path classes = Files.createDirectory(directory.resolve("classes"));
    // The users' classes come first: jcstress reads the first list of tests that it finds.
    List<Path> all = new ArrayList<>(List.of(classes));
    all.addAll(Batch.classpathWith(JcstressEngine.LIBRARIES));
    all.addAll(classpath);
    SortedMap<String, Integer> actors = LitmusCompiler.compile(sources, all, classes);
    actors.keySet().removeIf(wanted.negate());

    Results results = new Results(new TreeMap<>(), new TreeMap<>());
    int cpus = Runtime.getRuntime().availableProcessors();
    List<String> tests = new ArrayList<>();
    actors.forEach(
        (test, count) -> {
          if (count <= cpus) {
            tests.add(test);
          } else {
            results
                .notRun()
                .put(
                    test,
                    "it has %d actors, and jcstress needs a CPU for each; there are %d"
                        .formatted(count, cpus));
          }
        });
    long share = timeLimit.toMillis() / (2L * tests.size() + 1);
    int millis = (int) Math.max(LEAST_MILLIS, Math.min(MOST_MILLIS, share));
    new Batch(all, JcstressEngine.JVM_OPTIONS, Child.class, directory)
        .run(
            tests.stream().map(test -> new Job(test, millis)).toList(),
            Run.class,
            TEST_LIMIT,
            timeLimit,
            new Recorder(tests, results));
    return results;
  }

  private record Recorder(List<String> tests, Results results) implements Batch.Listener<Run> {
    @Override
    public void started(int job) {}

    @Override
    public void finished(int job, Run run) {
      if (run.failure() == null) {
        results.observed().put(tests.get(job), new TreeMap<>(run.outcomes()));
      } else {
        failed(job, run.failure(), 0);
      }
    }

    @Override
    public void failed(int job, String reason, long millis) {
      results.notRun().put(tests.get(job), reason);
    }
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      BatchWorker.serve(args, Job.class, Child::run);
    }

    private static Run run(Job job) {
      try {
        TestResult result = new GeneratedRunner(TestList.getInfo(job.test()), job.millis()).run();
        Map<String, Long> outcomes = new TreeMap<>();
        result.getStateKeys().forEach(id -> outcomes.put(id, result.getCount(id)));
        return new Run(outcomes, GeneratedRunner.failure(result).orElse(null));
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        BatchWorker.spoil();
        return new Run(Map.of(), "it could not run: " + e);
      }
    }
  }
}
