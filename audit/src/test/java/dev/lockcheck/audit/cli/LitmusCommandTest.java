package dev.lockcheck.audit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lockcheck.audit.run.Engines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LitmusCommandTest {
  private static final String FEATURES = "src/test/resources/litmus/Features.java";
  private static final String HERD = "src/test/resources/litmus/herd";

  private static Run features;

  @TempDir static Path report;
  @TempDir Path folder;

  private record Run(int exitCode, String out, String err) {
    JsonObject test(String name) {
      return objects(JsonParser.parseString(out).getAsJsonObject(), "tests").stream()
          .filter(test -> test.get("name").getAsString().endsWith("." + name))
          .findFirst()
          .orElseThrow();
    }
  }

  @BeforeAll
  static void exploreFeatures() {
    features = litmus(FEATURES, "--format", "json", "--report", report.toString());
  }

  @Test
  void agreesWithHerd7UnderBothModels() throws IOException {
    Run run = litmus(HERD, "--format", "json");
    List<String> rows = Files.readAllLines(Path.of(HERD, "herd7.tsv"));
    rows.removeIf(row -> row.startsWith("#"));

    assertThat(run.exitCode()).isZero();
    assertThat(rows).hasSize(30);
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      List<JsonObject> outcomes = objects(run.test(cells[0]), "outcomes");
      assertThat(ids(outcomes.stream().filter(outcome -> !outcome.get("weak").getAsBoolean())))
          .as(cells[0])
          .containsExactlyInAnyOrder(cells[1].split("\\|"));
      assertThat(ids(outcomes.stream()))
          .as(cells[0])
          .containsExactlyInAnyOrder(cells[2].split("\\|"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          PlainFlag;       violated;     0, 0|0, 1|1, 0|1, 1;     "1, 0" is reachable
          SeparateState;   verified;     0|7;                     2 outcomes
          InheritedGrades; verified;     7;                       1 outcome
          Unlisted;        violated;     1|2;                     "2" is reachable
          RaceOnResult;    verified;     1|2;                     2 outcomes
          ResultPassedOn;  verified;     1|2;                     2 outcomes
          Primitives;      verified;     true, -9223372036854775808;    1 outcome
          References;      verified;     0.5, c, null|0.5, c, set;      2 outcomes
          OwnResult;       verified;     1/0|1/1;                 2 outcomes
          Counts;          verified;     0|1|10|2|3|4|5|6|7|8|9;  11 outcomes
          Throws;          violated;     3;                       throw java.lang.NullPointerException
          Deadlock;        violated;     0;                       the test can hang
          Native;          inconclusive; '';                      outside
          Unprintable;     inconclusive; '';                      toString()
          PlainSpin;       verified;     STALE|TERMINATED;        2 outcomes
          VolatileSpin;    verified;     TERMINATED;              1 outcome
          Interrupted;     verified;     ERROR;                   1 outcome
          SignalHangs;     violated;     STALE|TERMINATED;        the signal can hang
          """)
  void answers(String name, String verdict, String outcomes, String summary) {
    JsonObject test = features.test(name);

    assertThat(test.get("summary").getAsString()).contains(summary);
    assertThat(test.get("verdict").getAsString()).isEqualTo(verdict);
    assertThat(String.join("|", ids(objects(test, "outcomes").stream()))).isEqualTo(outcomes);
  }

  @Test
  void saysWhatJavaAllowsAndTheSearchLeavesOut() {
    assertThat(features.out()).contains("load buffering", "long or double to tear");
  }

  @Test
  void aForbiddenOutcomeHasAWitnessInEveryReport() throws IOException {
    JsonObject forbidden = objects(features.test("PlainFlag"), "outcomes").get(2);

    assertThat(features.exitCode()).isEqualTo(1);
    assertThat(forbidden.get("weak").getAsBoolean()).isTrue();
    assertThat(objects(forbidden, "trace"))
        .anyMatch(step -> step.has("missed") && step.get("file").getAsString().endsWith(".java"));
    assertThat(ids(objects(features.test("PlainFlag"), "unreachable").stream())).contains("2, 2");
    assertThat(Files.readString(report.resolve("junit.xml")))
        .contains("failures=\"5\" errors=\"2\"", "^ stale:", "&lt;b&gt;Flag");
    assertThat(Files.readString(report.resolve("report.html")))
        .contains("\"player\"", "class PlainFlag")
        .doesNotContain("<b>Flag");
  }

  @Test
  void separateResultFieldsAddNoStates() {
    assertThat(features.test("Primitives").get("states").getAsInt()).isLessThanOrEqualTo(3);
  }

  @Test
  void repeatedWritesOutsideALoopAreAllKept() {
    assertThat(features.test("Toggles").getAsJsonArray("assumptions")).isEmpty();
  }

  @Test
  void showsTheWitnessThatIsAskedFor() {
    Run run = litmus(FEATURES, "--test=PlainFlag", "--memory=sc", "--witness=0,1", "--witness=1,0");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .contains("VERIFIED", "sequential consistency only", "How \"0, 1\" is reached")
        .contains("reader(): flag is 0", "no witness for \"1,0\"")
        .doesNotContain("How \"0, 0\"");
  }

  @Test
  void aLimitIsNeverAPass() {
    Run run = litmus(FEATURES, "--test", "Counts", "--time-limit", "1ms");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains("INCONCLUSIVE", "time limit");
  }

  /** The explorer takes the property to be unset, which on a real JVM it is not. */
  @Test
  void anOutcomeThatOnlyTheHardwareShowsIsLoud() throws IOException {
    assumeTrue(Runtime.getRuntime().availableProcessors() >= 2, "jcstress needs two CPUs");
    String test =
        write(
            """
            @JCStressTest @State @Outcome(expect = Expect.ACCEPTABLE) public class T {
              @Actor public void a(Z_Result r) { r.r1 = System.getProperty("java.home") == null; }
            }""");

    Run run = litmus(test, "--engine", "jcstress", "--time-limit", "60s");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out())
        .contains("Note: OBSERVED BUT NOT PREDICTED: p.T gave \"false\"", "(100.00%)")
        .containsPattern("true +acceptable +yes +never");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class T {}                                                       | no class here
          @JCStressTest class T {}                                         | has no @Actor
          @JCStressTest class T { @Actor void a() {} }                     | has no @Result
          @JCStressTest class T { @Actor void a(int n) {} }                | passes int to a()
          @JCStressTest(Mode.Termination) class T { @Actor void a() {} }   | one @Signal
          @JCStressTest class T { T(int n) {} @Actor void a(I_Result r) {} } | cannot create p.T
          @JCStressTest class T { @Actor void a(I_Result r, J_Result s) {} } | two @Result
          @JCStressTest @Outcome(id = "(", expect = Expect.FORBIDDEN) class T { @Actor void a(I_Result r) {} } | no regular expression
          """)
  void refusesAMalformedTest(String source, String message) throws IOException {
    Run run = litmus(write(source));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }

  private String write(String test) throws IOException {
    String header =
        "package p; import org.openjdk.jcstress.annotations.*;"
            + " import org.openjdk.jcstress.infra.results.*;\n";
    return Files.writeString(folder.resolve("T.java"), header + test).toString();
  }

  private static List<JsonObject> objects(JsonObject parent, String array) {
    return parent.getAsJsonArray(array).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<String> ids(Stream<JsonObject> outcomes) {
    return outcomes.map(outcome -> outcome.get("id").getAsString()).toList();
  }

  private static Run litmus(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] line = Stream.concat(Stream.of("litmus"), Stream.of(words)).toArray(String[]::new);
    int exitCode =
        Main.run(Engines::installed, new PrintWriter(out), new PrintWriter(err, true), line);
    return new Run(exitCode, out.toString(), err.toString());
  }
}
