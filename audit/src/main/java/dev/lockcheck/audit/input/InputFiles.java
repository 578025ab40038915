package dev.lockcheck.audit.input;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The files that the user's paths stand for, by kind. */
final class InputFiles {
  final List<Path> sources = new ArrayList<>();
  final List<Path> classes = new ArrayList<>();
  final List<Path> jars = new ArrayList<>();
  final Set<Path> libraries = new LinkedHashSet<>();

  private final Set<Path> seen = new HashSet<>();
  private long sourceBytes;

  InputFiles(List<Path> paths, List<Path> classpath, Path workDirectory) throws IOException {
    for (Path entry : classpath) {
      addLibrary(entry);
    }
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        addFolder(path, workDirectory.toRealPath());
      } else if (Files.exists(path)) {
        addFile(path);
      } else {
        throw new BadInputException(
            "There is no such file or folder: " + path + ". Give a .java file, a folder or a jar.");
      }
    }
  }

  static boolean has(Path file, String extension) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** The folder's entries in order, without hidden ones. */
  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .limit(Limits.FOLDER_ENTRIES + 1)
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }

  private void addLibrary(Path entry) throws IOException {
    Path absolute = entry.toAbsolutePath();
    Path parent = absolute.getParent();
    if (entry.endsWith("*") && parent != null && Files.isDirectory(parent)) {
      for (Path jar : entries(parent)) {
        if (has(jar, ".jar")) {
          addLibrary(jar);
        }
      }
      return;
    }
    if (!Files.exists(entry)) {
      throw new BadInputException("--classpath names " + entry + ", which does not exist.");
    }
    if (!Files.isDirectory(entry)) {
      Binaries.requireJar(entry);
    }
    libraries.add(absolute);
  }

  private void addFile(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !isInput(file)) {
      throw new BadInputException(file + " is not a .java file, a .class file, a folder or a jar.");
    }
    if (!seen.add(file.toRealPath())) {
      return;
    }
    if (has(file, ".java")) {
      Limits.requireSize(file, Files.size(file), Limits.SOURCE_MIB);
      sources.add(file);
      sourceBytes += Files.size(file);
      Limits.requireSize("The source code", sourceBytes, Limits.ALL_SOURCES_MIB);
      Limits.requireCount("The input", sources.size(), Limits.SOURCE_FILES, "source files");
    } else if (has(file, ".class")) {
      classes.add(file);
    } else {
      Binaries.requireAuditableJar(file);
      jars.add(file.toAbsolutePath());
    }
  }

  private void addFolder(Path folder, Path workDirectory) throws IOException {
    List<Path> files = filesUnder(folder, workDirectory);
    if (files.isEmpty()) {
      throw new BadInputException(folder + " has no .java file, .class file or jar in it.");
    }
    boolean onlyJars = files.stream().allMatch(file -> has(file, ".jar"));
    for (Path file : files) {
      if (has(file, ".jar") && !onlyJars) {
        addLibrary(file);
      } else {
        addFile(file);
      }
    }
  }

  private static List<Path> filesUnder(Path folder, Path workDirectory) throws IOException {
    List<Path> files = new ArrayList<>();
    Set<Path> entered = new HashSet<>(Set.of(folder.toRealPath()));
    entered.add(workDirectory);
    Deque<Path> pending = new ArrayDeque<>(List.of(folder));
    int count = 0;
    while (!pending.isEmpty()) {
      for (Path entry : entries(pending.remove())) {
        Limits.requireCount(folder, ++count, Limits.FOLDER_ENTRIES, "files");
        if (!Files.isDirectory(entry)) {
          if (isInput(entry) && !isDescriptor(entry)) {
            files.add(entry);
          }
        } else if (entered.add(entry.toRealPath())) {
          pending.add(entry);
        }
      }
    }
    return files;
  }

  private static boolean isInput(Path file) {
    return has(file, ".java") || has(file, ".class") || has(file, ".jar");
  }

  /** These hold no code, and a module's descriptor would demand all the modules that it names. */
  static boolean isDescriptor(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith("module-info.") || name.startsWith("package-info.");
  }
}
