package dev.lockcheck.modelchecks.litmus;

import dev.lockcheck.contract.BadInputException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files from folders and jars, without loading them. */
final class ClassIndex implements AutoCloseable {
  private static final String SUFFIX = ".class";

  private final List<Path> classpath;
  private final Map<Path, FileSystem> jars = new HashMap<>();
  private final Map<String, Optional<ClassNode>> byName = new HashMap<>();

  ClassIndex(List<Path> classpath) {
    this.classpath = classpath;
  }

  /** Every class in one folder or jar. */
  List<ClassNode> classesIn(Path entry) throws IOException {
    Path root = root(entry);
    List<ClassNode> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(SUFFIX) && !root.relativize(file).startsWith("META-INF")) {
          classes.add(read(file));
        }
      }
    }
    return classes;
  }

  /** The class with this internal name; empty for one of the JDK, or one that is missing. */
  Optional<ClassNode> find(String name) throws IOException {
    Optional<ClassNode> found = byName.get(name);
    if (found == null) {
      found = search(name);
      byName.put(name, found);
    }
    return found;
  }

  private Optional<ClassNode> search(String name) throws IOException {
    for (Path entry : classpath) {
      Path file = root(entry).resolve(name + SUFFIX);
      if (Files.isRegularFile(file)) {
        return Optional.of(read(file));
      }
    }
    return Optional.empty();
  }

  private Path root(Path entry) throws IOException {
    if (!Files.isRegularFile(entry)) {
      return entry;
    }
    FileSystem jar = jars.get(entry);
    if (jar == null) {
      jar = FileSystems.newFileSystem(entry);
      jars.put(entry, jar);
    }
    return jar.getPath("/");
  }

  private static ClassNode read(Path file) throws IOException {
    ClassNode node = new ClassNode();
    try {
      new ClassReader(Files.readAllBytes(file)).accept(node, ClassReader.SKIP_FRAMES);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInputException(file + " is corrupt, or too new to read. Compile it again.", e);
    }
    return node;
  }

  @Override
  public void close() throws IOException {
    for (FileSystem jar : jars.values()) {
      jar.close();
    }
  }
}
