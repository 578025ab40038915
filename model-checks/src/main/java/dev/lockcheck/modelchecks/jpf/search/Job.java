package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.lowering.Lowering;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of one search. They lie side by side, and are named after its scenario. */
public record Job(Path directory, String scenario) {

  /** The job that a {@code .jpf} file describes. */
  public static Job of(Path configuration) {
    Path file = configuration.toAbsolutePath();
    return new Job(
        file.resolveSibling(""), file.getFileName().toString().replaceFirst("\\.jpf$", ""));
  }

  public Path configuration() {
    return directory.resolve(scenario + ".jpf");
  }

  public Path outcome() {
    return directory.resolve(scenario + ".json");
  }

  /** The number of states so far, for a progress line. */
  public Path progress() {
    return directory.resolve(scenario + ".progress");
  }

  /** The lock's class path, an entry a line. JPF's own syntax cannot hold every file name. */
  public Path classpath() {
    return directory.resolve("classpath.txt");
  }

  Lowering lowering() {
    try {
      return new Lowering(Files.readAllLines(classpath()).stream().map(Path::of).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void reportProgress(int states) {
    try {
      Files.writeString(progress(), Integer.toString(states));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Saves the outcome for lockcheck, and prints it for whoever runs the file by hand. */
  void finish(Outcome outcome) {
    System.out.printf(
        "%s: %s, %d states. %s%n",
        scenario, outcome.status().id(), outcome.states(), printable(outcome.detail()));
    if (outcome.finding() != null) {
      System.out.println(printable(outcome.finding().summary()));
      outcome.finding().trace().stream()
          .map(
              step ->
                  "  %s %s:%d  %s"
                      .formatted(step.thread(), step.file(), step.line(), step.action()))
          .forEach(line -> System.out.println(printable(line.replace(" :0  ", "  "))));
    }
    try {
      Files.deleteIfExists(progress());
      outcome.write(outcome());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
