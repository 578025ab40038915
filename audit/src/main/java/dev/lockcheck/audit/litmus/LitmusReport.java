package dev.lockcheck.audit.litmus;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.litmus.TestResult.Outcome;
import dev.lockcheck.audit.report.HtmlPage;
import dev.lockcheck.audit.report.HtmlPage.Cell;
import dev.lockcheck.audit.report.HtmlPage.Tone;
import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.SourceText;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.audit.report.TraceText;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.modelchecks.litmus.Expectation;
import dev.lockcheck.modelchecks.litmus.Prediction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of {@code lockcheck litmus}. */
public final class LitmusReport implements Report {
  /** A page for more tests than this leaves out the witnesses of ordinary outcomes. */
  private static final int FEW_TESTS = 20;

  private final List<TestResult> tests;
  private final List<String> notes;
  private final SourceText source;
  private final Predicate<Outcome> witnessed;

  /**
   * Gathers a report.
   *
   * @param notes sentences on the run as a whole
   * @param wanted tells, by id, the outcomes whose witness is shown even if they are allowed
   */
  public LitmusReport(
      List<TestResult> tests, List<String> notes, SourceText source, Predicate<String> wanted) {
    this.tests = List.copyOf(tests);
    this.notes =
        Stream.of(notes.stream(), alarms(tests), limits(tests)).flatMap(each -> each).toList();
    this.source = source;
    this.witnessed = outcome -> outcome.fails() || wanted.test(outcome.id());
  }

  /** Without this, "not reachable" would read as a promise of the language. */
  private static Stream<String> limits(List<TestResult> tests) {
    return tests.stream().anyMatch(test -> test.memory == MemoryModel.JAVA)
        ? Stream.of(
            "Java also allows load buffering, and a plain long or double to tear."
                + " The search leaves out the outcomes that need either.")
        : Stream.empty();
  }

  private static Stream<String> alarms(List<TestResult> tests) {
    return tests.stream()
        .flatMap(test -> test.unpredicted().stream().map(outcome -> alarm(test, outcome)));
  }

  private static String alarm(TestResult test, Outcome outcome) {
    return "OBSERVED BUT NOT PREDICTED: %s gave \"%s\" on this machine. %s"
        .formatted(
            test.name(),
            outcome.id(),
            test.memory == MemoryModel.SC
                ? "Hardware is not sequentially consistent: try --memory java."
                : "Unless the test meets a limit in docs/litmus.md, lockcheck or this JVM has a bug.");
  }

  @Override
  public Verdict verdict() {
    return Verdict.worstOf(tests.stream().map(TestResult::verdict).toList());
  }

  @Override
  public String text() {
    List<String> blocks = new ArrayList<>(tests.stream().map(this::text).toList());
    if (tests.size() > 1) {
      List<List<String>> troubled =
          tests.stream()
              .filter(test -> test.verdict() != Verdict.VERIFIED)
              .map(test -> List.of(test.name(), test.verdict().id()))
              .toList();
      blocks.add(tally() + "\n" + lines(TextTable.align(troubled)));
    }
    notes.forEach(note -> blocks.add("Note: " + Words.oneLine(note) + "\n"));
    return String.join("\n", blocks);
  }

  private String text(TestResult test) {
    List<String> blocks = new ArrayList<>();
    blocks.add(
        Words.oneLine(test.name() + ": " + test.verdict() + "  " + test.summary())
            + "\n"
            + (test.table().size() > 1 ? lines(TextTable.align(test.table())) : "")
            + lines(assumptions(test)));
    witnesses(test, witnessed)
        .forEach((title, steps) -> blocks.add(lines(List.of(title)) + TraceText.of(steps)));
    return String.join("\n", blocks);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Json.document(verdict());
    json.add("notes", Json.strings(notes));
    json.add("tests", Json.array(tests, test -> LitmusJson.of(test, witnessed)));
    return json;
  }

  @Override
  public List<JUnitXml.Suite> suites() {
    return List.of(new JUnitXml.Suite("litmus", tests.stream().map(this::testCase).toList()));
  }

  private JUnitXml.Case testCase(TestResult test) {
    JUnitXml.Outcome outcome =
        switch (test.verdict()) {
          case VERIFIED, PASSED -> JUnitXml.Outcome.PASSED;
          case VIOLATED -> JUnitXml.Outcome.FAILED;
          case INCONCLUSIVE -> JUnitXml.Outcome.ERROR;
        };
    return new JUnitXml.Case(
        test.name(), test.prediction.millis(), outcome, test.summary(), text(test));
  }

  @Override
  public HtmlPage page() {
    HtmlPage page = new HtmlPage("lockcheck litmus", verdict());
    page.paragraph(tally());
    notes.forEach(page::paragraph);
    List<List<Cell>> rows = new ArrayList<>();
    for (TestResult test : tests) {
      rows.add(
          List.of(
              new Cell(test.name(), Tone.PLAIN, anchor(rows.size())),
              new Cell(test.verdict().id(), Tone.of(test.verdict()), ""),
              Cell.plain(String.valueOf(test.outcomes.size())),
              Cell.plain(String.valueOf(test.outcomes.stream().filter(Outcome::weak).count()))));
    }
    page.table(List.of("test", "verdict", "outcomes", "need weak memory"), rows);
    for (int row = 0; row < tests.size(); row++) {
      page.section(anchor(row), tests.get(row).name(), tests.get(row).verdict());
      addDetails(page, tests.get(row));
    }
    return page;
  }

  private void addDetails(HtmlPage page, TestResult test) {
    page.paragraph(test.summary());
    List<List<String>> table = test.table();
    List<List<Cell>> rows = new ArrayList<>();
    for (List<String> row : table.subList(1, table.size())) {
      Tone tone =
          rows.size() < test.outcomes.size() ? tone(test.outcomes.get(rows.size())) : Tone.MUTED;
      rows.add(row.stream().map(text -> new Cell(text, tone, "")).toList());
    }
    page.table(table.get(0), rows);
    assumptions(test).forEach(page::paragraph);
    Predicate<Outcome> notable =
        outcome ->
            tests.size() <= FEW_TESTS
                || outcome.weak()
                || outcome.grade().expectation() == Expectation.INTERESTING;
    witnesses(test, witnessed.or(notable))
        .forEach((title, steps) -> page.player(title, steps, source));
  }

  private static Tone tone(Outcome outcome) {
    if (outcome.fails()) {
      return Tone.BAD;
    }
    return outcome.predicted() ? Tone.PLAIN : Tone.UNSURE;
  }

  private static Map<String, List<TraceStep>> witnesses(TestResult test, Predicate<Outcome> shown) {
    Map<String, List<TraceStep>> witnesses = new LinkedHashMap<>();
    for (Outcome outcome : test.outcomes) {
      if (outcome.predicted() && shown.test(outcome)) {
        witnesses.put("How \"" + outcome.id() + "\" is reached", outcome.witness());
      }
    }
    for (Prediction.Run fault : test.prediction.faults()) {
      witnesses.put(
          "How " + fault.id() + (fault.weak() ? ", with weak memory" : ""), fault.witness());
    }
    witnesses.values().removeIf(List::isEmpty);
    return witnesses;
  }

  private static List<String> assumptions(TestResult test) {
    return test.prediction.assumptions().stream().map(text -> "Assumed: " + text + ".").toList();
  }

  private String tally() {
    return Stream.of(Verdict.VERIFIED, Verdict.VIOLATED, Verdict.INCONCLUSIVE)
        .map(kind -> tests.stream().filter(t -> t.verdict() == kind).count() + " " + kind.id())
        .collect(Collectors.joining(", ", Words.count(tests.size(), "test") + ": ", ""));
  }

  private static String anchor(int row) {
    return "test-" + (row + 1);
  }

  private static String lines(List<String> lines) {
    return lines.stream()
        .map(line -> "  " + Words.oneLine(line) + "\n")
        .collect(Collectors.joining());
  }
}
