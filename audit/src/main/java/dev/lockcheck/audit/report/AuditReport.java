package dev.lockcheck.audit.report;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.report.HtmlPage.Cell;
import dev.lockcheck.audit.report.HtmlPage.Tone;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * The result of {@code lockcheck audit}.
 *
 * @param notes sentences on the run as a whole
 * @param verbose whether the text has the schedule of every trait
 */
public record AuditReport(
    List<LockResult> locks, List<String> notes, SourceText source, boolean verbose)
    implements Report {

  @Override
  public Verdict verdict() {
    return Verdict.worstOf(locks.stream().map(LockResult::verdict).toList());
  }

  @Override
  public String text() {
    List<String> blocks = new ArrayList<>();
    locks.forEach(lock -> blocks.add(LockText.of(lock, verbose)));
    notes.forEach(note -> blocks.add("Note: " + Words.printable(note) + "\n"));
    if (locks.size() > 1) {
      List<List<String>> rows =
          locks.stream().map(lock -> List.of(lock.name(), lock.verdict().id())).toList();
      blocks.add(
          Words.count(locks.size(), "lock")
              + ": "
              + verdict()
              + "\n"
              + String.join("\n", TextTable.align(rows)).indent(2));
    }
    return String.join("\n", blocks);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Json.document(verdict());
    json.add("notes", Json.strings(notes));
    json.add("locks", Json.array(locks, Json::lock));
    return json;
  }

  @Override
  public List<JUnitXml.Suite> suites() {
    return locks.stream().map(LockSuite::of).toList();
  }

  @Override
  public HtmlPage page() {
    HtmlPage page = new HtmlPage("lockcheck audit", verdict());
    List<String> engines =
        locks.stream()
            .flatMap(lock -> lock.evidence().checks().stream())
            .map(Check::engine)
            .distinct()
            .toList();
    List<String> header = new ArrayList<>(List.of("lock"));
    header.addAll(engines);
    List<List<Cell>> rows = new ArrayList<>();
    for (LockResult lock : locks) {
      String anchor = LockHtml.anchor(rows.size());
      List<Cell> row = new ArrayList<>(List.of(new Cell(lock.name(), Tone.PLAIN, anchor)));
      engines.forEach(engine -> row.add(cell(lock, engine)));
      rows.add(row);
    }
    page.table(header, rows);
    notes.forEach(page::paragraph);
    for (int row = 0; row < locks.size(); row++) {
      LockResult lock = locks.get(row);
      page.section(LockHtml.anchor(row), lock.name(), lock.verdict());
      LockHtml.addDetails(page, lock, source);
    }
    return page;
  }

  private static Cell cell(LockResult lock, String engine) {
    List<Check> checks =
        lock.evidence().checks().stream().filter(c -> c.engine().equals(engine)).toList();
    List<Check> ran = checks.stream().filter(c -> c.status() != Status.SKIPPED).toList();
    if (ran.isEmpty()) {
      return new Cell(checks.isEmpty() ? "" : "skipped", Tone.MUTED, "");
    }
    Evidence own = new Evidence(ran, List.of(), List.of());
    boolean sameModel = ran.stream().anyMatch(check -> check.memory() == lock.memory());
    Verdict verdict = own.verdict(sameModel ? lock.memory() : ran.get(0).memory());
    String model =
        sameModel || verdict != Verdict.VERIFIED ? "" : " under " + ran.get(0).memory().id();
    return new Cell(verdict.id() + model, Tone.of(verdict), "");
  }
}
