package dev.lockcheck.audit.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of the user's files. */
abstract class Workspace {
  @TempDir Path home;
  @TempDir Path work;

  Path write(String name, byte[] bytes) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(write(name, new byte[0]), text);
  }

  Path jar(String name, Map<String, byte[]> entries) throws IOException {
    Path jar = write(name, new byte[0]);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  Program load(Path... paths) {
    return Inputs.load(List.of(paths), List.of(), work);
  }

  static byte[] bytes(Program program, String className) throws IOException {
    return Files.readAllBytes(program.audited().get(0).resolve(className + ".class"));
  }

  static List<String> classesIn(List<Path> roots) throws IOException {
    Stream.Builder<String> names = Stream.builder();
    for (Path root : roots) {
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(Files::isRegularFile)
            .forEach(file -> names.add(root.relativize(file).toString().replace(".class", "")));
      }
    }
    return names.build().sorted().toList();
  }
}
