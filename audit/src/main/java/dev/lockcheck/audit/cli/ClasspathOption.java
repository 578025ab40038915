package dev.lockcheck.audit.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The option that names the libraries of the user's code. */
final class ClasspathOption {
  @Option(
      names = {"--classpath", "-cp"},
      paramLabel = "CP",
      description = "Jars and folders that your code needs, separated as for java.")
  private List<String> classpath = new ArrayList<>();

  List<Path> entries() {
    return classpath.stream()
        .flatMap(entries -> Stream.of(entries.split(File.pathSeparator, -1)))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }
}
