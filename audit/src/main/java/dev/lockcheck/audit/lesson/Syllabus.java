package dev.lockcheck.audit.lesson;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.report.HtmlPage;
import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.contract.Verdict;
import java.util.ArrayList;
import java.util.List;

/** The result of {@code lockcheck lesson} with no name: the list of lessons. */
public final class Syllabus implements Report {
  @Override
  public Verdict verdict() {
    return Verdict.PASSED;
  }

  @Override
  public String text() {
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("", "name", "lesson", "what breaks")));
    for (Lesson lesson : Lessons.all()) {
      String breaks =
          lesson.pitfall().breaks() + (lesson.needsWeakMemory() ? ", under weak memory" : "");
      table.add(List.of(String.format("%2s", table.size()), lesson.name(), lesson.title(), breaks));
    }
    return String.join("\n", TextTable.align(table))
        + "\n\nRun one by its name or number: lockcheck lesson "
        + Lessons.all().get(0).name()
        + "\n";
  }

  @Override
  public JsonObject json() {
    JsonObject json = Json.document(verdict());
    json.add("lessons", Json.array(Lessons.all(), Syllabus::json));
    return json;
  }

  static JsonObject json(Lesson lesson) {
    JsonObject json = new JsonObject();
    json.addProperty("name", lesson.name());
    json.addProperty("title", lesson.title());
    json.addProperty("broken", lesson.broken().getName());
    json.addProperty("mended", lesson.mended().getName());
    json.addProperty("breaks", lesson.pitfall().breaks());
    json.addProperty("memory", lesson.pitfall().memory());
    return json;
  }

  @Override
  public List<JUnitXml.Suite> suites() {
    return List.of();
  }

  @Override
  public HtmlPage page() {
    HtmlPage page = new HtmlPage("lockcheck lessons", verdict());
    page.paragraph(text());
    return page;
  }
}
