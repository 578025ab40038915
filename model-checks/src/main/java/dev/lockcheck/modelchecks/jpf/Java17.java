package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.modelchecks.jpf.Installation.Unavailable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** Finds a Java 17. JPF interprets the class library of the JVM that it runs on. */
final class Java17 {
  private static final List<String> SYSTEM_FOLDERS =
      List.of("/usr/lib/jvm", "/Library/Java/JavaVirtualMachines");
  private static final List<String> USER_FOLDERS = List.of(".sdkman/candidates/java", ".jdks");

  private Java17() {}

  static Path find(Properties system, Map<String, String> environment) throws Unavailable {
    Optional<Path> named =
        Installation.setting("lockcheck.jpf.java.home", "JPF_JAVA_HOME", system, environment);
    String problem =
        named.map(home -> ", and " + home + " is not one").orElse(", and none was found");
    return named
        .map(Stream::of)
        .orElseGet(() -> candidates(system, environment).stream())
        .filter(Java17::isJava17)
        .findFirst()
        .map(Path::toAbsolutePath)
        .orElseThrow(
            () ->
                new Unavailable(
                    "Java PathFinder runs only on Java 17"
                        + problem
                        + ". Set JPF_JAVA_HOME to the folder of a JDK 17."));
  }

  private static List<Path> candidates(Properties system, Map<String, String> environment) {
    Path running = Path.of(system.getProperty("java.home", ""));
    List<Path> candidates = new ArrayList<>(List.of(running));
    // CI systems name theirs JAVA_HOME_17_X64 and the like.
    environment.keySet().stream()
        .filter(name -> name.startsWith("JAVA_HOME"))
        .sorted()
        .forEach(name -> candidates.add(Path.of(environment.get(name))));
    List<Path> folders = new ArrayList<>(List.of(running.resolveSibling("")));
    SYSTEM_FOLDERS.forEach(folder -> folders.add(Path.of(folder)));
    USER_FOLDERS.forEach(
        folder -> folders.add(Path.of(system.getProperty("user.home", ""), folder)));
    for (Path folder : folders) {
      for (Path child : children(folder)) {
        candidates.addAll(List.of(child, child.resolve("Contents/Home")));
      }
    }
    return candidates;
  }

  private static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException noSuchFolder) {
      return List.of();
    }
  }

  private static boolean isJava17(Path home) {
    try {
      return Files.isDirectory(home.resolve("bin"))
          && Files.readAllLines(home.resolve("release")).stream()
              .anyMatch(line -> line.matches("JAVA_VERSION=\"17\\b.*"));
    } catch (IOException notAJava) {
      return false;
    }
  }
}
