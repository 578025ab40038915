package dev.lockcheck.stress.harness;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.lockcheck.contract.process.ChildJvm;
import dev.lockcheck.contract.process.ClassPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs jobs one after another in a child JVM, whose {@code main} hands them to {@link BatchWorker}.
 * When a job ends or spoils that JVM, or overruns, a new one takes the jobs that are left.
 *
 * @param directory takes the jobs, their results and each JVM's output
 */
public record Batch(List<Path> classpath, List<String> options, Class<?> main, Path directory) {
  static final Gson JSON = new Gson();

  /** Classes that mark the jars which every child needs. */
  private static final List<String> COMMON =
      List.of(
          "dev.lockcheck.stress.harness.Batch",
          "dev.lockcheck.contract.Engine",
          "com.google.gson.Gson");

  /** Hears of the jobs in order. Each has either a result or a reason why it has none. */
  public interface Listener<R> {
    void started(int job);

    void finished(int job, R result);

    void failed(int job, String reason, long millis);
  }

  /** The jars of lockcheck's children, and those of these classes. */
  public static List<Path> classpathWith(List<String> markerClasses) {
    return Stream.concat(COMMON.stream(), markerClasses.stream())
        .flatMap(name -> ClassPaths.find(name).stream())
        .toList();
  }

  /** Runs every job, until {@code totalLimit} is spent. */
  public <R> void run(
      List<?> jobs,
      Class<R> resultType,
      Duration jobLimit,
      Duration totalLimit,
      Listener<R> listener)
      throws IOException, InterruptedException {
    for (int job = 0; job < jobs.size(); job++) {
      Files.writeString(jobFile(directory, job), JSON.toJson(jobs.get(job)));
    }
    Deadline end = Deadline.after(totalLimit);
    Cursor<R> cursor = new Cursor<>(directory, jobs.size(), resultType, listener);
    while (cursor.hasMore()) {
      if (end.passed()) {
        cursor.fail("the time limit came before it started");
      } else {
        launch(cursor, jobLimit, end);
      }
    }
  }

  private void launch(Cursor<?> cursor, Duration jobLimit, Deadline end)
      throws IOException, InterruptedException {
    int first = cursor.job;
    cursor.start();
    Path log = directory.resolve("output-" + first + ".log");
    ChildJvm.Result exit =
        new ChildJvm(classpath, options, main.getName(), List.of(Integer.toString(first)))
            .run(log, end.left(), () -> cursor.advance().compareTo(jobLimit) > 0);
    cursor.advance();
    boolean askedForRestart =
        !exit.timedOut() && exit.exitCode() == BatchWorker.RESTART && cursor.job > first;
    if (!cursor.hasMore() || askedForRestart) {
      return;
    }
    cursor.fail(
        exit.timedOut()
            ? "it did not finish within the time limit"
            : "its JVM ended early with status %d; %s ends: %s"
                .formatted(exit.exitCode(), exit.output(), exit.tail(1))
                .strip());
  }

  static Path jobFile(Path directory, int job) {
    return directory.resolve("job-" + job + ".json");
  }

  static Path resultFile(Path directory, int job) {
    return directory.resolve("result-" + job + ".json");
  }

  /** Follows the child from job to job, by the result files that it leaves. */
  private static final class Cursor<R> {
    private final Path directory;
    private final int jobs;
    private final Class<R> resultType;
    private final Listener<R> listener;
    private int job;
    private int announced = -1;
    private long startNanos = System.nanoTime();

    Cursor(Path directory, int jobs, Class<R> resultType, Listener<R> listener) {
      this.directory = directory;
      this.jobs = jobs;
      this.resultType = resultType;
      this.listener = listener;
    }

    boolean hasMore() {
      return job < jobs;
    }

    void start() {
      startNanos = System.nanoTime();
      if (hasMore() && announced < job) {
        announced = job;
        listener.started(job);
      }
    }

    /** Passes on new results, and returns how long the current job has taken. */
    Duration advance() {
      while (hasMore() && Files.exists(resultFile(directory, job))) {
        try {
          listener.finished(
              job, JSON.fromJson(Files.readString(resultFile(directory, job)), resultType));
          job++;
        } catch (IOException | JsonParseException e) {
          fail("its result cannot be read: " + e.getMessage());
        }
        start();
      }
      return elapsed();
    }

    void fail(String reason) {
      listener.failed(job++, reason, elapsed().toMillis());
      startNanos = System.nanoTime();
    }

    private Duration elapsed() {
      return Duration.ofNanos(System.nanoTime() - startNanos);
    }
  }
}
