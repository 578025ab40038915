package dev.lockcheck.audit.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The sources that the audited ones may refer to: those under the same package root, those in the
 * same folder whatever their package, and those in folders of the class path.
 */
final class Siblings {
  private final Set<Path> roots = new LinkedHashSet<>();
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Set<Path> audited = new LinkedHashSet<>();
  private final Map<Path, List<Source>> byFolder = new HashMap<>();
  private final Map<String, List<Source>> byPackage = new HashMap<>();

  Siblings(List<Source> sources, List<Path> classpath) {
    for (Source source : sources) {
      audited.add(Path.of(source.toUri()));
      folders.add(source.folder());
      rootOf(source).ifPresent(roots::add);
    }
    classpath.stream().filter(Files::isDirectory).map(Path::normalize).forEach(roots::add);
  }

  private static Optional<Path> rootOf(Source source) {
    Path root = source.folder();
    String[] parts = source.packageName().split("\\.", -1);
    for (int i = parts.length - 1; i >= 0 && !source.packageName().isEmpty(); i--) {
      if (root == null || !String.valueOf(root.getFileName()).equals(parts[i])) {
        return Optional.empty();
      }
      root = root.getParent();
    }
    return Optional.ofNullable(root);
  }

  List<Source> inPackage(String name) {
    return byPackage.computeIfAbsent(name, this::search);
  }

  private List<Source> search(String name) {
    Set<Path> places = new LinkedHashSet<>();
    roots.forEach(root -> places.add(root.resolve(name.replace('.', '/'))));
    places.addAll(folders);
    Map<String, Source> found = new LinkedHashMap<>();
    for (Path place : places) {
      for (Source source : byFolder.computeIfAbsent(place, this::readFolder)) {
        if (source.packageName().equals(name)) {
          found.putIfAbsent(source.usualClass(), source);
        }
      }
    }
    LoggingStubs.inPackage(name).forEach(stub -> found.putIfAbsent(stub.usualClass(), stub));
    return List.copyOf(found.values());
  }

  /**
   * A neighbour that cannot be read is no error in itself: if needed, it is reported as missing.
   */
  private List<Source> readFolder(Path folder) {
    List<Source> sources = new ArrayList<>();
    try {
      for (Path file : Files.isDirectory(folder) ? InputFiles.entries(folder) : List.<Path>of()) {
        if (InputFiles.has(file, ".java")
            && !InputFiles.isDescriptor(file)
            && !audited.contains(file)
            && sources.size() < Limits.SOURCE_FILES) {
          read(file).ifPresent(sources::add);
        }
      }
      return sources;
    } catch (IOException e) {
      return List.of();
    }
  }

  private static Optional<Source> read(Path file) throws IOException {
    boolean usable =
        Files.isRegularFile(file)
            && Files.isReadable(file)
            && Files.size(file) <= (long) Limits.SOURCE_MIB << 20;
    return usable
        ? Decoder.decode(Files.readAllBytes(file)).map(text -> new Source(file, text))
        : Optional.empty();
  }
}
