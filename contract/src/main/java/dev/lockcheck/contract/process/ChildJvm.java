package dev.lockcheck.contract.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A run of {@code java}. Each argument reaches it as given, through no shell. When {@link #run}
 * returns or throws, or this JVM shuts down, the child and its descendants have ended.
 *
 * @param options for the JVM, such as {@code -Xmx1g}
 * @param arguments for the main class
 */
public record ChildJvm(
    Path javaHome,
    List<Path> classpath,
    List<String> options,
    String mainClass,
    List<String> arguments) {
  private static final long POLL_MILLIS = 100;
  private static final int TAIL_BYTES = 16_384;

  public ChildJvm {
    classpath = List.copyOf(classpath);
    options = List.copyOf(options);
    arguments = List.copyOf(arguments);
  }

  /** A run of this JVM's own {@code java}. */
  public ChildJvm(
      List<Path> classpath, List<String> options, String mainClass, List<String> arguments) {
    this(Path.of(System.getProperty("java.home")), classpath, options, mainClass, arguments);
  }

  /**
   * How a run ended.
   *
   * @param timedOut whether the child was ended from outside; its exit code then means nothing
   * @param output the file that holds its standard output and standard error
   */
  public record Result(int exitCode, boolean timedOut, long millis, Path output) {
    public boolean succeeded() {
      return !timedOut && exitCode == 0;
    }

    /** The last lines of the output that are not blank, for a message about a crash. */
    public String tail(int lines) {
      try (InputStream in = Files.newInputStream(output)) {
        in.skipNBytes(Math.max(0, Files.size(output) - TAIL_BYTES));
        List<String> all =
            new String(in.readAllBytes(), UTF_8).lines().filter(line -> !line.isBlank()).toList();
        return String.join("\n", all.subList(Math.max(0, all.size() - lines), all.size()));
      } catch (IOException e) {
        return "(cannot read " + output + ")";
      }
    }
  }

  /** The whole command, one word an element. */
  public List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin").resolve("java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", ClassPaths.join(classpath), mainClass));
    command.addAll(arguments);
    return command;
  }

  /** Runs the child in the folder that holds {@code output}, which is created if need be. */
  public Result run(Path output, Duration timeLimit) throws IOException, InterruptedException {
    return run(output, timeLimit, () -> false);
  }

  /**
   * As {@link #run(Path, Duration)}, with a further reason to stop.
   *
   * @param overdue asked about ten times a second; true ends the child as the time limit would
   */
  public Result run(Path output, Duration timeLimit, BooleanSupplier overdue)
      throws IOException, InterruptedException {
    Path file = output.toAbsolutePath();
    Path directory = Files.createDirectories(file.resolveSibling(""));
    ProcessBuilder builder =
        new ProcessBuilder(command())
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(file.toFile());
    long start = System.nanoTime();
    try (Watchdog watchdog = new Watchdog()) {
      Process child = watchdog.start(builder);
      child.getOutputStream().close();
      while (!child.waitFor(POLL_MILLIS, MILLISECONDS)) {
        watchdog.noteDescendants();
        if (since(start).compareTo(timeLimit) >= 0 || overdue.getAsBoolean()) {
          return new Result(-1, true, since(start).toMillis(), file);
        }
      }
      return new Result(child.exitValue(), false, since(start).toMillis(), file);
    }
  }

  /**
   * For a child's {@code main}: ends this JVM and its descendants if its parent dies. That covers a
   * parent that is killed outright, and so runs no shutdown hook.
   */
  public static void endWithParent() {
    Watchdog.watchParent();
  }

  private static Duration since(long startNanos) {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
