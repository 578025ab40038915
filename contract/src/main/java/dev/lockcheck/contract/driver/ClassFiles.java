package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The bytes of the classes in the JDK and on a class path. */
final class ClassFiles implements AutoCloseable {
  private static final int MAX_CLASS_MIB = 16;
  private static final String SUFFIX = ".class";

  private final List<Path> roots;
  private final Map<Path, JarFile> jars = new HashMap<>();

  ClassFiles(List<Path> roots) {
    this.roots = roots.stream().filter(Files::exists).toList();
  }

  static boolean inJdk(String name) {
    return ClassLoader.getPlatformClassLoader().getResource(name + SUFFIX) != null;
  }

  /** The classes in one folder or jar, in order of name. */
  List<String> list(Path root) {
    try (Stream<String> entries = entries(root)) {
      return entries
          .filter(entry -> entry.endsWith(SUFFIX) && !entry.contains("-"))
          .map(entry -> entry.substring(0, entry.length() - SUFFIX.length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw unreadable(root, e);
    }
  }

  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  private Stream<String> entries(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return jar(root).versionedStream().map(JarEntry::getName);
    }
    return Files.walk(root, FileVisitOption.FOLLOW_LINKS)
        .filter(Files::isRegularFile)
        .map(file -> root.relativize(file).toString().replace('\\', '/'));
  }

  byte @Nullable [] read(String name) {
    String entry = name + SUFFIX;
    try (InputStream in = open(entry)) {
      if (in == null) {
        return null;
      }
      byte[] bytes = in.readNBytes(MAX_CLASS_MIB << 20);
      if (in.read() >= 0) {
        throw new BadInputException(
            entry + " is over the limit of " + MAX_CLASS_MIB + " MiB for a class file.");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(entry, e);
    }
  }

  private @Nullable InputStream open(String entry) throws IOException {
    InputStream jdk = ClassLoader.getPlatformClassLoader().getResourceAsStream(entry);
    if (jdk != null) {
      return jdk;
    }
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        if (Files.isRegularFile(root.resolve(entry))) {
          return Files.newInputStream(root.resolve(entry));
        }
      } else if (jar(root).getJarEntry(entry) != null) {
        return jar(root).getInputStream(jar(root).getJarEntry(entry));
      }
    }
    return null;
  }

  private JarFile jar(Path path) {
    return jars.computeIfAbsent(path, ClassFiles::openJar);
  }

  private static JarFile openJar(Path path) {
    try {
      return new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static BadInputException unreadable(Object what, IOException cause) {
    return new BadInputException("Cannot read " + what + ": " + cause.getMessage(), cause);
  }

  @Override
  public void close() {
    for (Map.Entry<Path, JarFile> jar : jars.entrySet()) {
      try {
        jar.getValue().close();
      } catch (IOException e) {
        throw unreadable(jar.getKey(), e);
      }
    }
  }
}
