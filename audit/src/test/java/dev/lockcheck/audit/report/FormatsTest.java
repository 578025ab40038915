package dev.lockcheck.audit.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.TraceStep.HeapObject;
import dev.lockcheck.contract.TraceStep.MissedWrite;
import dev.lockcheck.contract.Trait;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class FormatsTest {
  private static final String MARKUP = "</script><b>\"&]]>/*DATA*/";
  private static final String FOREIGN = MARKUP + "\033[2J\0" + (char) 0xd800;

  @Test
  void aScheduleHasAColumnForEachThread() {
    List<TraceStep> trace =
        List.of(
            new TraceStep("B", "Mcs.java", 9, "flag = true"),
            new TraceStep("A", "", 0, "enters"),
            new TraceStep(
                "A", "Mcs.java", 25, "flag is false", new MissedWrite(0, "true"), List.of()),
            new TraceStep("B", "Mcs.java", 103, "parks"));

    assertThat(TraceText.of(trace))
        .isEqualTo(
            """
                  thread A                                thread B
              1                                           :9   flag = true
              2   enters
              3   :25  flag is false
                       ^ stale: misses step 1, which wrote true
              4                                           :103  parks
            """);
  }

  @Test
  void filesAreNamedWhereThereAreSeveral() {
    List<TraceStep> trace =
        List.of(new TraceStep("A", "Mcs.java", 9, "x"), new TraceStep("A", "Node.java", 3, "y"));

    assertThat(TraceText.of(trace)).contains("Mcs.java:9  x", "Node.java:3  y");
  }

  @Test
  void casesOfOneNameAreToldApartInXml() {
    JUnitXml.Case twice = new JUnitXml.Case("same", 0, JUnitXml.Outcome.PASSED, "", "");

    assertThat(JUnitXml.write(List.of(new JUnitXml.Suite("Tas", List.of(twice, twice)))))
        .contains("name=\"same\"", "name=\"same #2\"");
  }

  @Test
  void locksOfOneNameAreToldApartInXml() {
    JUnitXml.Case verdict = new JUnitXml.Case("verdict", 0, JUnitXml.Outcome.PASSED, "", "");
    JUnitXml.Suite twice = new JUnitXml.Suite("Tas", List.of(verdict));

    assertThat(JUnitXml.write(List.of(twice, twice)))
        .contains("classname=\"Tas\"", "classname=\"Tas #2\"");
  }

  @Test
  void jsonEscapesInvisibleCharactersAndLosesNone() {
    String invisible = new String(new int[] {0x9b, 0x7f, 0x202e, 0xe0041, 0xd800}, 0, 5);
    String json = Json.write(Json.strings(List.of(invisible)));

    assertThat(json).matches("[ -~\\n]+");
    assertThat(JsonParser.parseString(json).getAsString()).isEqualTo(invisible);
  }

  @Test
  void verifiedStatesItsBoundsAndWhatWasLeftOut() {
    List<Check> checks =
        List.of(
            check("contention", 3, Status.CLEAN, ""),
            check("timeouts", 2, Status.CLEAN, ""),
            check("conditions", 2, Status.SKIPPED, "not offered"));
    Trait fifo =
        new Trait("fifo", false, "B overtakes A", List.of(new TraceStep("B", "", 0, "barges")));

    assertThat(report("Tas", new Evidence(checks, List.of(), List.of(fifo))).text())
        .startsWith("Tas: VERIFIED  every schedule of 3 threads x 2 acquisitions, under the Java")
        .contains(
            "other bounds", "SKIPPED", "not offered", "fifo: no", "barges", "1,234,567 states");
  }

  @Test
  void anIncompleteCheckIsAnErrorInXml() throws Exception {
    List<Check> checks = List.of(check("contention", 3, Status.INCOMPLETE, "time limit"));
    AuditReport report = report("Tas", new Evidence(checks, List.of(), List.of()));

    assertThat(report.text()).startsWith("Tas: INCONCLUSIVE  explorer, contention: time limit");
    assertThat(xml(report).getDocumentElement().getAttribute("errors")).isEqualTo("2");
  }

  @Test
  void foreignTextStaysTextInEveryFormat() throws Exception {
    List<HeapObject> objects = List.of(new HeapObject(FOREIGN, FOREIGN, Map.of(FOREIGN, FOREIGN)));
    TraceStep step =
        new TraceStep(FOREIGN, FOREIGN, 1, FOREIGN, new MissedWrite(0, FOREIGN), objects);
    Finding finding =
        new Finding(
            Property.EXCEPTION, "explorer", FOREIGN, FOREIGN, List.of(step), List.of(FOREIGN));
    List<Check> checks = List.of(check(FOREIGN, 2, Status.VIOLATED, FOREIGN));
    AuditReport report = report(FOREIGN, new Evidence(checks, List.of(finding), List.of()));

    assertThat(report.text()).contains(MARKUP).doesNotContain("\033", "\0");
    assertThat(xml(report).getElementsByTagName("failure").item(0).getTextContent())
        .contains(MARKUP);
    JsonObject json = JsonParser.parseString(Json.write(report.json())).getAsJsonObject();
    assertThat(json.getAsJsonArray("locks").get(0).getAsJsonObject().get("name").getAsString())
        .isEqualTo(FOREIGN);
    String html = report.page().render();
    assertThat(html).doesNotContain("<b>", "innerHTML", "src=").contains("\\u003cb\\u003e");
    assertThat(html.split("</script>", -1)).hasSize(3);
  }

  private static Check check(String scenario, int threads, Status status, String detail) {
    return new Check(
        "explorer", scenario, MemoryModel.JAVA, threads, 2, true, 1_234_567, 20, status, detail);
  }

  private static AuditReport report(String name, Evidence evidence) {
    LockResult lock = new LockResult(name, name, List.of(name), MemoryModel.JAVA, evidence);
    return new AuditReport(List.of(lock), List.of(), file -> Optional.of(FOREIGN), false);
  }

  private static Document xml(Report report) throws Exception {
    byte[] bytes = JUnitXml.write(report.suites()).getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }
}
