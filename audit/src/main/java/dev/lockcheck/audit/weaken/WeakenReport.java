package dev.lockcheck.audit.weaken;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.report.HtmlPage;
import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.audit.report.LockHtml;
import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.report.LockSuite;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.SourceText;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.modelchecks.weaken.Advice;
import dev.lockcheck.modelchecks.weaken.SharedAccess;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of {@code lockcheck weaken}.
 *
 * @param notes sentences on the run as a whole
 */
public record WeakenReport(
    List<Advice> locks, Settings settings, List<String> notes, SourceText source)
    implements Report {

  @Override
  public Verdict verdict() {
    return Verdict.worstOf(locks.stream().map(lock -> AdviceText.result(lock).verdict()).toList());
  }

  @Override
  public String text() {
    return Stream.concat(
            locks.stream().map(lock -> AdviceText.of(lock, settings)),
            notes.stream().map(note -> "Note: " + Words.printable(note) + "\n"))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public JsonObject json() {
    JsonObject json = Json.document(verdict());
    json.addProperty("threads", settings.threads());
    json.addProperty("rounds", settings.rounds());
    json.add("notes", Json.strings(notes));
    json.add("locks", Json.array(locks, WeakenReport::json));
    return json;
  }

  private static JsonObject json(Advice advice) {
    JsonObject json = Json.lock(AdviceText.result(advice));
    json.addProperty("advice", AdviceText.summary(advice));
    json.add("accesses", Json.array(advice.rows(), WeakenReport::json));
    return json;
  }

  private static JsonObject json(Advice.Row row) {
    SharedAccess access = row.access();
    JsonObject json = new JsonObject();
    json.addProperty("file", access.site().file());
    json.addProperty("line", access.site().line());
    json.addProperty("kind", access.kind().id());
    json.addProperty("field", access.field());
    json.addProperty("mode", access.nameOf(access.mode()));
    json.addProperty("weakest", access.nameOf(row.mode()));
    json.addProperty("method", access.methodFor(row.mode()));
    json.add("refused", Json.array(row.refusals(), refusal -> json(access, refusal)));
    return json;
  }

  private static JsonObject json(SharedAccess access, Advice.Refusal refusal) {
    JsonObject json = new JsonObject();
    json.addProperty("mode", access.nameOf(refusal.mode()));
    json.addProperty("reason", refusal.reason());
    Finding finding = refusal.finding();
    if (finding != null) {
      json.addProperty("alone", refusal.alone());
      json.addProperty("property", finding.property().id());
      json.addProperty("scenario", finding.scenario());
      json.add("trace", Json.trace(finding.trace()));
    }
    return json;
  }

  @Override
  public List<JUnitXml.Suite> suites() {
    return locks.stream().map(AdviceText::result).map(LockSuite::of).toList();
  }

  @Override
  public HtmlPage page() {
    HtmlPage page = new HtmlPage("lockcheck weaken", verdict());
    notes.forEach(page::paragraph);
    for (int index = 0; index < locks.size(); index++) {
      Advice advice = locks.get(index);
      LockResult result = AdviceText.result(advice);
      page.section(LockHtml.anchor(index), result.name(), result.verdict());
      page.paragraph(AdviceText.summary(advice));
      if (!advice.rows().isEmpty()) {
        page.table(AdviceText.HEADER, advice.rows().stream().map(WeakenReport::cells).toList());
        page.paragraph(String.join(" ", AdviceText.bounds(advice, settings)));
        advice.rows().forEach(row -> addRefusals(page, row));
      }
      LockHtml.addDetails(page, result, source);
    }
    return page;
  }

  private static List<HtmlPage.Cell> cells(Advice.Row row) {
    return AdviceText.cells(row).stream().map(HtmlPage.Cell::plain).toList();
  }

  private void addRefusals(HtmlPage page, Advice.Row row) {
    for (Advice.Refusal refusal : row.refusals()) {
      page.heading(AdviceText.headline(row, refusal));
      page.paragraph(AdviceText.explanation(refusal));
      Finding finding = refusal.finding();
      if (finding != null) {
        page.player("The schedule", finding.trace(), source);
        AdviceText.notes(finding).forEach(page::paragraph);
      }
    }
  }
}
