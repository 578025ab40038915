package dev.lockcheck.audit.run;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fresh folder for one run, deleted at the end unless the user has a use for it. */
public final class WorkDirectory implements AutoCloseable {
  private final Path path;
  private final Thread onInterrupt = new Thread(this::deleteUnlessKept);
  private volatile boolean keep;

  private WorkDirectory(Path path, boolean keep) {
    this.path = path;
    this.keep = keep;
  }

  /** A folder that is kept under {@code parent}, or a temporary one if that is null. */
  public static WorkDirectory under(@Nullable Path parent) {
    Path base = parent != null ? parent : Path.of(System.getProperty("java.io.tmpdir"));
    try {
      Path path = Files.createTempDirectory(base.toAbsolutePath(), "lockcheck-");
      WorkDirectory directory = new WorkDirectory(path, parent != null);
      Runtime.getRuntime().addShutdownHook(directory.onInterrupt);
      return directory;
    } catch (IOException e) {
      throw new BadInputException(
          "cannot make a folder in " + base + ". Name another with --work-dir.", e);
    }
  }

  public Path path() {
    return path;
  }

  /** A result may point at a file in here, such as the one that reruns Java PathFinder. */
  public void keepIfNamedIn(String result) {
    if (result.contains(path.getFileName().toString())) {
      keep = true;
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      return;
    }
    deleteUnlessKept();
  }

  private void deleteUnlessKept() {
    if (keep) {
      return;
    }
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // Litter in the temporary folder must not change a verdict.
    }
  }
}
