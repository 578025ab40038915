package dev.lockcheck.audit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.FakeEngine;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String EXAMPLE = "../examples/MyMcsLock.java";

  private final FakeEngine explorer = new FakeEngine("explorer");
  private final FakeEngine jpf = new FakeEngine("jpf");
  private Supplier<Engines> engines = () -> new Engines(List.of(explorer, jpf));

  @TempDir Path folder;

  private record Run(int exitCode, String out, String err) {}

  @Test
  void verifiesWithTheDefaultsAndCleansUp() {
    Run run = run("audit", EXAMPLE);

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("MyMcsLock: VERIFIED", "3 threads x 2", "How it was driven");
    assertThat(run.err()).isEmpty();
    assertThat(explorer.launches.get(0).memory()).isEqualTo(MemoryModel.JAVA);
    assertThat(explorer.launches.get(0).workDirectory()).doesNotExist();
    assertThat(jpf.launches).isEmpty();
  }

  @Test
  void optionsReachTheEngine() {
    run(
        ("audit " + EXAMPLE + " --memory sc --threads 4 --rounds 1 --time-limit 2m --expect fifo")
            .split(" "));

    assertThat(explorer.launches.get(0))
        .extracting(
            Settings::memory,
            Settings::threads,
            Settings::rounds,
            Settings::timeLimit,
            Settings::expectFifo)
        .containsExactly(MemoryModel.SC, 4, 1, Duration.ofMinutes(2), true);
  }

  @Test
  void aFindingGivesExitOneAndTheReports() throws IOException {
    explorer.answers((lock, settings) -> explorer.broken(settings, Property.PROGRESS));

    Run run = run("audit", EXAMPLE, "--format", "json", "--report", folder.toString());

    assertThat(run.exitCode()).isEqualTo(1);
    JsonObject json = JsonParser.parseString(run.out()).getAsJsonObject();
    assertThat(json.get("schema").getAsInt()).isEqualTo(1);
    assertThat(json.get("verdict").getAsString()).isEqualTo("violated");
    JsonObject lock = first(json, "locks");
    assertThat(lock.get("class").getAsString()).isEqualTo("MyMcsLock");
    assertThat(first(lock, "findings").get("property").getAsString()).isEqualTo("progress");
    assertThat(first(first(lock, "findings"), "trace").keySet())
        .containsExactly("thread", "file", "line", "action");
    assertThat(first(lock, "checks").keySet())
        .contains(
            "engine", "scenario", "memory", "threads", "rounds", "exhaustive", "states", "millis");
    assertThat(folder.resolve("report.json")).hasContent(run.out());
    assertThat(Files.readString(folder.resolve("junit.xml"))).contains("<failure");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("tail.getAndSet(me)");
  }

  @Test
  void jpfAloneSpeaksOnlyOfSequentialConsistency() {
    Run implied = run("audit", EXAMPLE, "--engine", "jpf");
    assertThat(implied.exitCode()).isZero();
    assertThat(implied.out()).contains("under sequential consistency only", "Note: JPF");

    Run asked = run("audit", EXAMPLE, "--engine", "jpf", "--memory", "java");
    assertThat(asked.exitCode()).isEqualTo(3);
    assertThat(asked.out()).contains("no search ran under the Java memory model");
  }

  @Test
  void aMissingEngineIsRefusedByNameAndSkippedUnderAll() {
    jpf.isMissing("See its install guide.");

    assertRefused(run("audit", EXAMPLE, "--engine", "jpf"), "install guide");
    assertRefused(run("gate", "--require", "jpf"), "install guide");
    assertThat(run("audit", EXAMPLE, "--engine", "all").out()).containsPattern("jpf +all +SKIPPED");
  }

  @Test
  void aFailureOfOursIsInconclusiveAndHasNoStackTrace() {
    explorer.answers(
        (lock, settings) -> {
          throw new OutOfMemoryError();
        });
    Run inEngine = run("audit", EXAMPLE);
    assertThat(inEngine.exitCode()).isEqualTo(3);
    assertThat(inEngine.out()).contains("INCONCLUSIVE  Out of memory");

    engines =
        () -> {
          throw new StackOverflowError();
        };
    Run outside = run("audit", EXAMPLE);
    assertThat(outside.exitCode()).isEqualTo(3);
    assertThat(outside.err()).contains("Internal error").hasLineCount(1);
  }

  @Test
  void aLockThatCannotBeDrivenSpoilsTheVerdict() throws IOException {
    Files.copy(Path.of(EXAMPLE), folder.resolve("MyMcsLock.java"));
    Files.writeString(
        folder.resolve("Odd.java"),
        "class Odd { Odd(java.sql.Connection db) {} void lock() {} void unlock() {} }");

    Run run = run("audit", folder.toString());

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("MyMcsLock: VERIFIED", "Odd: INCONCLUSIVE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --format json                | The commands are audit, gate
          adit                         | Did you mean: lockcheck audit
          audit                        | --class
          audit Missing.java           | Missing.java
          audit X.java --thread 2      | --threads
          audit X.java --threads 0     | --threads must be
          audit X.java --threads 1     | --threads must be
          audit X.java --rounds 0      | --rounds must be
          audit X.java --memory tso    | --memory
          audit X.java --engine spin   | Choose from explorer
          audit X.java --time-limit 0s | 60s
          audit X.java --expect lifo   | --expect
          audit X.java --report pom.xml | Give --report a writable folder
          gate --shard 3/2             | such as 2/4
          gate --lock Nope             | It has
          """)
  void badUsageNamesTheCure(String words, String cure) {
    assertRefused(run(words.split(" ")), cure);
  }

  @Test
  void offersHelpAndCompletion() {
    assertThat(run("audit", "--help").out()).contains("--time-limit", "Exit codes");
    assertThat(run("--version").out()).startsWith("lockcheck ");
    assertThat(run("generate-completion").out()).contains("--shard", "jcstress");
  }

  @Test
  void progressShowsOnlyOnATerminal() {
    for (boolean terminal : List.of(true, false)) {
      StringWriter err = new StringWriter();
      try (ProgressLine line = new ProgressLine(new PrintWriter(err), terminal)) {
        line.accept("12 states");
      }
      assertThat(err).hasToString(terminal ? "\r\033[K12 states\r\033[K" : "");
    }
  }

  private static void assertRefused(Run run, String cure) {
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("lockcheck: ").contains(cure).doesNotContain("\tat ");
  }

  private static JsonObject first(JsonObject parent, String array) {
    return parent.getAsJsonArray(array).get(0).getAsJsonObject();
  }

  private Run run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Main.run(engines, new PrintWriter(out), new PrintWriter(err), args);
    return new Run(exitCode, out.toString(), err.toString());
  }
}
