package dev.lockcheck.modelchecks.jpf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import javax.tools.ToolProvider;

/** One of the locks under {@code originals/}, with the slips that its seed picks. */
record SeededMutant(int seed, String original, List<String> slips, Subject subject) {
  static final List<String> ORIGINALS =
      List.of(
          "Masked",
          "Courteous",
          "Coin",
          "Deadline",
          "Monitor",
          "SpinThenPark",
          "Remaining",
          "Ticket",
          "Backoff",
          "Polling");

  /** Single slips come first. Later seeds make up to three, as there are few single ones. */
  private static final int SEEDS_OF_SINGLE_SLIPS = 400;

  /** The first seeds leave each original as it is. */
  static SeededMutant of(int seed, Path folder) throws IOException {
    String original = ORIGINALS.get(Math.floorMod(seed, ORIGINALS.size()));
    Path file = Files.createDirectories(folder).resolve(original + ".java");
    Path classes = Files.createDirectories(folder.resolve("classes"));
    SplittableRandom random = new SplittableRandom(seed);
    int count =
        seed < ORIGINALS.size() ? 0 : seed < SEEDS_OF_SINGLE_SLIPS ? 1 : 1 + random.nextInt(3);
    while (true) {
      List<String> lines = source(original);
      List<String> slips = new ArrayList<>();
      while (slips.size() < count) {
        Mutator.Slip slip = Mutator.pick(lines, random);
        slip.edit().accept(lines);
        slips.add(slip.description());
      }
      if (compiles(Files.write(file, lines), classes)) {
        List<Subject> subjects =
            Drivers.find(
                List.of(classes), List.of(), DriverOptions.AUTOMATIC, folder.resolve("drivers"));
        return new SeededMutant(seed, original, slips, subjects.get(0));
      }
      if (count == 0) {
        throw new AssertionError(original + " does not compile");
      }
    }
  }

  @Override
  public String toString() {
    return "seed %d, %s: %s"
        .formatted(seed, original, slips.isEmpty() ? "unchanged" : String.join("; ", slips));
  }

  private static List<String> source(String original) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            SeededMutant.class.getResourceAsStream("originals/" + original + ".java"))) {
      return new ArrayList<>(new String(in.readAllBytes(), UTF_8).lines().toList());
    }
  }

  private static boolean compiles(Path file, Path classes) {
    String folder = classes.toString();
    String[] arguments = {"-g", "-proc:none", "-cp", folder, "-d", folder, file.toString()};
    return ToolProvider.getSystemJavaCompiler()
            .run(null, null, OutputStream.nullOutputStream(), arguments)
        == 0;
  }
}
