package dev.lockcheck.contract.process;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.contract.BadInputException;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the jar or folder that a class comes from. It asks the class loader, because {@code
 * java.class.path} names only a launcher under Surefire or {@code java -jar}.
 */
public final class ClassPaths {
  private ClassPaths() {}

  /** The jars and folders that hold these classes, in order and each once. */
  public static List<Path> of(Class<?>... classes) {
    return Arrays.stream(classes).map(ClassPaths::entryOf).distinct().toList();
  }

  /** The jar or folder that holds a class of lockcheck or its libraries, without loading it. */
  public static Optional<Path> find(String className) {
    String resource = resourceOf(className);
    return entryOf(ClassPaths.class.getResource(resource), resource);
  }

  /** The value for {@code -cp}, with every entry absolute. */
  public static String join(List<Path> classpath) {
    return classpath.stream().map(ClassPaths::word).distinct().collect(joining(File.pathSeparator));
  }

  private static String word(Path entry) {
    String word = entry.toAbsolutePath().toString();
    if (word.contains(File.pathSeparator)) {
      throw new BadInputException(
          "Java cannot put %s on a class path, because its name contains '%s'. Rename or move it."
              .formatted(word, File.pathSeparator));
    }
    return word;
  }

  private static Path entryOf(Class<?> type) {
    String resource = resourceOf(type.getName());
    return entryOf(type.getResource(resource), resource)
        .orElseThrow(
            () -> new IllegalArgumentException(type.getName() + " is not from a jar or a folder"));
  }

  private static Optional<Path> entryOf(@Nullable URL url, String name) {
    try {
      if (url != null && url.getProtocol().equals("jar")) {
        URL jar = ((JarURLConnection) url.openConnection()).getJarFileURL();
        return Optional.of(Path.of(jar.toURI()));
      }
      if (url != null && url.getProtocol().equals("file")) {
        int depth = (int) name.chars().filter(c -> c == '/').count();
        return Optional.of(Path.of(url.toURI()).resolve("../".repeat(depth)).normalize());
      }
      return Optional.empty();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot tell which file holds " + url, e);
    }
  }

  private static String resourceOf(String className) {
    return "/" + className.replace('.', '/') + ".class";
  }
}
