package dev.lockcheck.modelchecks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The locks under {@code jdk/}, which lean on the JDK's fine print or on their environment. */
final class JdkLocks {
  private static final Path WORK = Path.of("target", "jdk-locks");
  private static final List<Subject> SUBJECTS = compile();

  private JdkLocks() {}

  static Subject named(String name) {
    return SUBJECTS.stream()
        .filter(subject -> subject.className().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static Evidence audit(String name, int threads, MemoryModel memory) {
    return new ExplorerEngine()
        .check(named(name), KnownLocks.settings(threads, 1).withMemory(memory));
  }

  private static List<Subject> compile() {
    try (Stream<Path> files = Files.list(Path.of("src", "test", "resources", "jdk"))) {
      Path classes = Files.createTempDirectory(Files.createDirectories(WORK), "classes");
      String[] arguments =
          Stream.concat(
                  Stream.of("-g", "-proc:none", "-d", classes.toString()),
                  files.map(Path::toString))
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
