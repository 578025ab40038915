package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The locks under {@code known/}, compiled once, and settings that hold on a busy machine. */
final class KnownLocks {
  private static final Path WORK = Path.of("target", "known-locks");
  private static final List<Subject> SUBJECTS = compile();

  private KnownLocks() {}

  static Subject named(String name) {
    return SUBJECTS.stream()
        .filter(subject -> subject.className().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static Subject of(Class<?> lock) {
    return Drivers.of(lock, WORK.resolve(lock.getSimpleName())).get(0);
  }

  static Subject of(Class<?> lock, String constructor) {
    DriverOptions options = DriverOptions.AUTOMATIC.withConstructor(constructor);
    return Drivers.of(lock, options, WORK.resolve(lock.getSimpleName() + "-custom")).get(0);
  }

  static Settings settings(int threads, int rounds) {
    return Settings.defaults(WORK)
        .withBounds(threads, rounds)
        .withEffort(Settings.Effort.QUICK)
        .withTimeLimit(Duration.ofMinutes(10));
  }

  private static List<Subject> compile() {
    try (Stream<Path> files = Files.list(Path.of("src", "test", "resources", "known"))) {
      Path classes = Files.createTempDirectory(Files.createDirectories(WORK), "classes");
      Stream<String> sources = files.map(Path::toString).filter(name -> name.endsWith(".java"));
      String[] arguments =
          Stream.concat(Stream.of("-g", "-proc:none", "-d", classes.toString()), sources)
              .toArray(String[]::new);
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, OutputStream.nullOutputStream(), arguments))
          .isZero();
      return Drivers.find(
          List.of(classes), List.of(), DriverOptions.AUTOMATIC, WORK.resolve("drivers"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
