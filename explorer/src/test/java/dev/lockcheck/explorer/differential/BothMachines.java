package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One batch of generated classes, on the explorer and on the JVM. Each has a method {@code run}
 * from longs to a string, and a {@code main} that makes this an outcome. Closing frees all that the
 * batch took.
 */
final class BothMachines implements AutoCloseable {
  /** Only ends a run that hangs; no passing test comes near it. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path folder;
  private final Explorer explorer;
  private final URLClassLoader jvm;

  BothMachines(String source, Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "batch");
    explorer = Compiled.explorerFor(source, folder);
    jvm = new URLClassLoader(new URL[] {folder.toUri().toURL()});
  }

  static <T> List<List<T>> batches(List<T> all, int size) {
    return IntStream.range(0, (all.size() + size - 1) / size)
        .mapToObj(i -> all.subList(i * size, Math.min(all.size(), (i + 1) * size)))
        .toList();
  }

  /** No program has a data race, so sequential consistency must predict all that they do. */
  Result explore(String className, List<Long> arguments) {
    return explorer.explore(
        new Query(className, "main", arguments.toArray()).allOutcomes(true).timeLimit(PATIENCE));
  }

  /** Runs on a new thread, so that no interrupt, permit or thread-local value is left over. */
  String run(String className, List<Long> arguments)
      throws ReflectiveOperationException,
          InterruptedException,
          ExecutionException,
          TimeoutException {
    Class<?>[] types = arguments.stream().map(each -> long.class).toArray(Class<?>[]::new);
    Method run = jvm.loadClass(className).getDeclaredMethod("run", types);
    run.setAccessible(true);
    FutureTask<String> task =
        new FutureTask<>(() -> (String) run.invoke(null, arguments.toArray()));
    Thread thread = new Thread(task);
    thread.setDaemon(false);
    thread.start();
    return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  @Override
  public void close() throws IOException {
    explorer.close();
    jvm.close();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
