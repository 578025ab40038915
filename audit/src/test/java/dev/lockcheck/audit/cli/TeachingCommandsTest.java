package dev.lockcheck.audit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lockcheck.audit.run.Engines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeachingCommandsTest {
  private static final String FLAG_LOCK =
      """
      public class Flag {
        final java.util.concurrent.atomic.AtomicInteger held = new java.util.concurrent.atomic.AtomicInteger();
        public void lock() { while (held.getAndSet(1) == 1) {} }
        public void unlock() { held.set(0); }
      }
      """;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @Test
  void weakenPrintsItsAdviceWithTheBoundsAndChangesNoFile() throws IOException {
    Path source = Files.writeString(folder.resolve("Flag.java"), FLAG_LOCK);

    assertThat(run("weaken", source, "--threads", 2, "--report", folder)).isZero();

    assertThat(out.toString())
        .containsPattern("Flag.java:3 .* volatile +acquire +getAndSetAcquire")
        .contains("2 threads x 2 acquisitions", "cannot be opaque", "^ stale");
    JsonObject unlock = report().getAsJsonArray("accesses").get(1).getAsJsonObject();
    assertThat(unlock.get("weakest").getAsString()).isEqualTo("release");
    assertThat(unlock.getAsJsonArray("refused").get(0).getAsJsonObject().getAsJsonArray("trace"))
        .isNotEmpty();
    assertThat(source).hasContent(FLAG_LOCK);
  }

  @Test
  void weakenWarnsOfMethodsThatReturnSomethingElse() throws IOException {
    String lock =
        FLAG_LOCK
            .replace("held.getAndSet(1) == 1", "!held.compareAndSet(0, 1)")
            .replace("held.set(0)", "held.decrementAndGet()");
    Path source = Files.writeString(folder.resolve("Flag.java"), lock);

    assertThat(run("weaken", source, "--threads", 2, "--rounds", 1)).isZero();
    assertThat(out.toString())
        .contains("compareAndExchange returns the value found", "getAndAdd returns the old value");
  }

  @Test
  void trafficChartsTheUsersLockBesideOurs() throws Exception {
    Path source = Files.writeString(folder.resolve("Flag.java"), FLAG_LOCK);
    Path svg = folder.resolve("chart.svg");

    assertThat(run("traffic", source, "--cpus", "4,2", "--svg", svg, "--report", folder)).isZero();

    assertThat(out.toString()).contains("simulation", "McsLock").containsPattern("Flag +4 .*#");
    assertThat(report().getAsJsonArray("points")).hasSize(2);
    var chart = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(chart.getElementsByTagName("polyline").getLength()).isEqualTo(6);
  }

  @Test
  void lessonListsAndRuns() throws IOException {
    assertThat(run("lesson")).isZero();
    assertThat(run("lesson", "missing-release", "--report", folder)).isZero();

    assertThat(out.toString())
        .contains("lost-wake-up", "OpaqueUnlock: VIOLATED", "ReleaseUnlock: VERIFIED", "Next: ");
    assertThat(report().get("verdict").getAsString()).isEqualTo("violated");
  }

  @ParameterizedTest
  @CsvSource({
    "weaken, nothing to weaken",
    "weaken Any.java --memory sc, Leave out --memory",
    "traffic --cpus 65, from 2 to 64",
    "traffic --hold -1, 0 or more",
    "lesson 13, Choose from test-and-set"
  })
  void badUsageNamesTheCure(String words, String message) {
    assertThat(run((Object[]) words.split(" "))).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }

  @Test
  void aNameThatNoFileCanHaveIsBadInput() {
    assertThat(run("weaken", "Any.java", "--classpath", "a\0b")).isEqualTo(2);
    assertThat(err.toString()).contains("cannot name a file").doesNotContain("Exception");
  }

  /** The first lock in the JSON report. */
  private JsonObject report() throws IOException {
    JsonElement json = JsonParser.parseString(Files.readString(folder.resolve("report.json")));
    return json.getAsJsonObject().getAsJsonArray("locks").get(0).getAsJsonObject();
  }

  private int run(Object... words) {
    String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
    return Main.run(Engines::installed, new PrintWriter(out), new PrintWriter(err, true), args);
  }
}
