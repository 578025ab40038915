package dev.lockcheck.modelchecks.jpf;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.contract.Subject;
import dev.lockcheck.modelchecks.jpf.guest.Harness;
import dev.lockcheck.modelchecks.jpf.search.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The files that JPF is run from. They stay, so that a user can run it again by hand. */
final class Workspace {
  private static final String CONFIGURATION =
      """
      # Run again with:
      #   %s
      target = %s
      target.args = %s
      native_classpath = %s
      lockcheck.threads = %d
      lockcheck.millis = %d

      # Lower the classes as they load, and schedule at every shared access.
      vm.classloader.class = %7$s.LoweringLoader
      vm.scheduler.sync.class = %7$s.Scheduling
      vm.scheduler.sharedness.class = %7$s.Scheduling$NoSharedness

      # The search matches states and cuts loops itself, checks progress, and prints the result.
      search.class = %7$s.LockSearch
      vm.backtracker.class = %7$s.History
      vm.storage.class = null
      vm.max_transition_length = 2147483647
      vm.gc = false
      report.publisher = null
      log.level = severe
      """;

  private final Installation jpf;
  private final Path root;
  private final List<Path> nativeClasspath;

  Workspace(Installation jpf, Path root, List<Path> nativeClasspath) throws IOException {
    this.jpf = jpf;
    this.root = Files.createDirectories(root);
    this.nativeClasspath = nativeClasspath;
    Files.writeString(
        site(), "jpf-core = " + escape(jpf.home().toString()) + "\nextensions = ${jpf-core}\n");
  }

  /** Names this installation alone, whatever else the user's own site file loads. */
  Path site() {
    return root.resolve("site.properties");
  }

  /** Always a new one: names can be alike once made safe, and a lock can be checked twice. */
  Path newFolder(Subject subject) throws IOException {
    String name = subject.driverClass().replaceAll("[^\\w.-]", "_");
    Path folder = root.resolve(name);
    for (int use = 2; Files.exists(folder); use++) {
      folder = root.resolve(name + "-" + use);
    }
    return Files.createDirectory(folder);
  }

  Job write(Path folder, Subject subject, Scenario scenario, Duration timeLimit)
      throws IOException {
    Job job = new Job(folder, scenario.name());
    Files.write(
        job.classpath(),
        subject.classpath().stream().map(entry -> entry.toAbsolutePath().toString()).toList());
    String arguments =
        Stream.concat(
                Stream.of(
                    subject.driverClass(), scenario.name(), scenario.threads(), scenario.rounds()),
                scenario.operations().stream())
            .map(String::valueOf)
            .collect(joining(","));
    Files.writeString(
        job.configuration(),
        CONFIGURATION.formatted(
            rerunCommand(job).replaceAll("\\p{Cntrl}", "?"),
            Harness.class.getName(),
            escape(arguments),
            escape(nativeClasspath.stream().map(Path::toString).collect(joining(";"))),
            scenario.threads(),
            timeLimit.toMillis(),
            Job.class.getPackageName()));
    return job;
  }

  String rerunCommand(Job job) {
    return Stream.of(
            jpf.javaHome().resolve("bin/java"),
            "-jar",
            jpf.launcher(),
            "+site=" + site(),
            job.configuration())
        .map(word -> quote(word.toString()))
        .collect(joining(" "));
  }

  private static String quote(String word) {
    return word.matches("[\\w/.+=:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** For a properties file, which JPF reads as Latin-1. */
  private static String escape(String value) {
    return value
        .chars()
        .mapToObj(
            c -> c < ' ' || c > '~' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
        .collect(joining());
  }
}
