package dev.lockcheck.audit.lesson;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.report.HtmlPage;
import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.audit.report.LockHtml;
import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.report.LockText;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.SourceText;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.pitfalls.Pitfalls;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The result of {@code lockcheck lesson NAME}. It passes if the run bears the lesson out. */
public final class LessonReport implements Report {
  private static final List<String> HEADER = List.of("engine", "sees it", "this run", "why");

  private final Demonstration run;
  private final Lesson lesson;

  private LessonReport(Demonstration run) {
    this.run = run;
    this.lesson = run.lesson();
  }

  /** Runs the lesson on the explorer, and on each of the named engines. */
  public static Report of(Lesson lesson, Engines engines, List<String> named, Settings settings) {
    return new LessonReport(Demonstration.of(lesson, engines, named, settings));
  }

  @Override
  public Verdict verdict() {
    return run.surprises().isEmpty() ? Verdict.PASSED : Verdict.INCONCLUSIVE;
  }

  @Override
  public String text() {
    List<String> blocks = new ArrayList<>();
    blocks.add(title() + "\n");
    blocks.add(lesson.idea());
    blocks.add(SideBySide.of(lesson.broken(), lesson.mended()));
    for (Finding finding : run.broken().evidence().findings()) {
      blocks.add(LockText.finding(run.broken().name(), finding));
    }
    LockResult twin = run.twin();
    blocks.add(
        twin.name()
            + ": "
            + twin.verdict()
            + "  "
            + twin.summary()
            + "\n  "
            + lesson.cure()
            + "\n");
    List<List<String>> table = new ArrayList<>(List.of(HEADER));
    run.trials().forEach(trial -> table.add(cells(trial)));
    blocks.add(String.join("\n", TextTable.align(table)) + "\n");
    run.surprises().forEach(surprise -> blocks.add(Words.oneLine(surprise) + "\n"));
    blocks.add(whatNext());
    return String.join("\n", blocks);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Json.document(verdict());
    json.add("lesson", Syllabus.json(lesson));
    json.addProperty("idea", lesson.idea().strip().replace('\n', ' '));
    json.addProperty("cure", lesson.cure());
    json.add("engines", Json.array(run.trials(), LessonReport::json));
    json.add("surprises", Json.strings(run.surprises()));
    json.add("locks", Json.array(List.of(run.broken(), run.twin()), Json::lock));
    return json;
  }

  private static JsonObject json(Demonstration.Trial trial) {
    JsonObject json = new JsonObject();
    json.addProperty("engine", trial.claim().engine());
    json.addProperty("memory", trial.claim().memory().id());
    json.addProperty("sees", trial.claim().sight().answer().id());
    json.addProperty("thisRun", trial.outcome());
    json.addProperty("why", trial.claim().sight().reason());
    return json;
  }

  @Override
  public List<JUnitXml.Suite> suites() {
    String surprises = String.join(" ", run.surprises());
    JUnitXml.Outcome outcome =
        surprises.isEmpty() ? JUnitXml.Outcome.PASSED : JUnitXml.Outcome.ERROR;
    JUnitXml.Case claims = new JUnitXml.Case(lesson.name(), 0, outcome, surprises, surprises);
    return List.of(new JUnitXml.Suite("lessons", List.of(claims)));
  }

  @Override
  public HtmlPage page() {
    HtmlPage page = new HtmlPage(title(), verdict());
    page.paragraph(lesson.idea().replace('\n', ' '));
    page.paragraph(SideBySide.of(lesson.broken(), lesson.mended()));
    page.paragraph(lesson.cure());
    page.table(
        HEADER,
        run.trials().stream()
            .map(trial -> cells(trial).stream().map(HtmlPage.Cell::plain).toList())
            .toList());
    run.surprises().forEach(page::paragraph);
    SourceText source =
        file ->
            Stream.of(lesson.broken(), lesson.mended())
                .filter(lock -> file.equals(lock.getSimpleName() + ".java"))
                .map(Pitfalls::source)
                .findFirst();
    for (LockResult lock : List.of(run.broken(), run.twin())) {
      page.section(lock.name(), lock.name(), lock.verdict());
      LockHtml.addDetails(page, lock, source);
    }
    return page;
  }

  private static List<String> cells(Demonstration.Trial trial) {
    Sight sight = trial.claim().sight();
    return List.of(trial.claim().label(), sight.answer().id(), trial.outcome(), sight.reason());
  }

  private String title() {
    return "Lesson " + number() + ": " + lesson.title();
  }

  private int number() {
    return Lessons.all().indexOf(lesson) + 1;
  }

  private String whatNext() {
    boolean allRan = run.trials().stream().allMatch(trial -> trial.evidence() != null);
    String more =
        allRan ? "" : "To run every engine: lockcheck lesson " + lesson.name() + " --engine all\n";
    return number() == Lessons.all().size()
        ? more + "This was the last lesson.\n"
        : more + "Next: lockcheck lesson " + Lessons.all().get(number()).name() + "\n";
  }
}
