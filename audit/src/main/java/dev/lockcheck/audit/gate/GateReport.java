package dev.lockcheck.audit.gate;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.report.HtmlPage;
import dev.lockcheck.audit.report.HtmlPage.Tone;
import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.report.JUnitXml.Outcome;
import dev.lockcheck.audit.report.Json;
import dev.lockcheck.audit.report.LockHtml;
import dev.lockcheck.audit.report.LockText;
import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The result of {@code lockcheck gate}.
 *
 * @param limits what the selection left out
 */
record GateReport(Profile profile, List<String> limits, List<Row> rows) implements Report {
  @Override
  public Verdict verdict() {
    return Row.verdict(cells().toList());
  }

  @Override
  public String text() {
    List<List<String>> table = new ArrayList<>(List.of(header()));
    for (Row row : rows) {
      List<String> line = new ArrayList<>(List.of(row.name(), row.entry().role().id()));
      columns().forEach(column -> line.add(row.cell(column).map(Cell::label).orElse("-")));
      table.add(line);
    }
    List<String> blocks = new ArrayList<>();
    blocks.add(String.join("\n", TextTable.align(table)) + "\n");
    for (Row row : rows) {
      row.cells().stream().filter(Cell::stopsTheGate).forEach(c -> blocks.add(explain(row, c)));
    }
    mutantNotes().forEach(note -> blocks.add(note + "\n"));
    notes().forEach(note -> blocks.add(Words.printable(note) + "\n"));
    blocks.add("gate: " + verdict() + "  " + summary() + "\n");
    return String.join("\n", blocks);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Json.document(verdict());
    json.addProperty("profile", profile.id());
    json.addProperty("summary", summary());
    json.add("notes", Json.strings(notes()));
    json.add("locks", Json.array(rows, GateReport::json));
    return json;
  }

  private static JsonObject json(Row row) {
    JsonObject json = Json.lock(row.result());
    json.addProperty("role", row.entry().role().id());
    json.add("gate", Json.array(row.cells(), GateReport::json));
    json.add("mutants", Json.array(row.mutants(), MutantColumn::json));
    return json;
  }

  private static JsonObject json(Cell cell) {
    JsonObject json = new JsonObject();
    json.addProperty("column", cell.column());
    json.addProperty("result", cell.result().id());
    json.addProperty("reason", cell.reason());
    return json;
  }

  @Override
  public List<JUnitXml.Suite> suites() {
    return rows.stream().map(GateReport::suite).toList();
  }

  @Override
  public HtmlPage page() {
    HtmlPage page = new HtmlPage("lockcheck gate", verdict());
    page.paragraph(summary());
    List<List<HtmlPage.Cell>> table = new ArrayList<>();
    for (Row row : rows) {
      List<HtmlPage.Cell> line = new ArrayList<>();
      line.add(new HtmlPage.Cell(row.name(), Tone.PLAIN, LockHtml.anchor(table.size())));
      line.add(HtmlPage.Cell.plain(row.entry().role().id()));
      for (String column : columns()) {
        line.add(row.cell(column).map(GateReport::coloured).orElse(HtmlPage.Cell.plain("")));
      }
      table.add(line);
    }
    page.table(header(), table);
    mutantNotes().forEach(page::paragraph);
    notes().forEach(page::paragraph);
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      String title = row.name() + " (" + row.entry().role().id() + ")";
      page.section(LockHtml.anchor(index), title, row.result().verdict());
      row.cells().stream().filter(Cell::stopsTheGate).forEach(c -> page.heading(headline(row, c)));
      LockHtml.addDetails(page, row.result(), row.entry().source());
    }
    return page;
  }

  private Stream<Cell> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }

  private List<String> columns() {
    return Stream.concat(Engines.NAMES.stream(), Stream.of(Judge.AGREEMENT, MutantColumn.NAME))
        .filter(column -> cells().anyMatch(cell -> cell.column().equals(column)))
        .toList();
  }

  private List<String> header() {
    return Stream.concat(Stream.of("lock", "role"), columns().stream()).toList();
  }

  private String summary() {
    List<String> counts = new ArrayList<>();
    for (Cell.Result result : Cell.Result.values()) {
      long count = cells().filter(cell -> cell.result() == result).count();
      if (count > 0) {
        counts.add(count + " " + result.id());
      }
    }
    List<String> parts = new ArrayList<>();
    parts.add(String.join(", ", counts));
    parts.add(profile.id() + " profile");
    parts.addAll(limits);
    return String.join("; ", parts);
  }

  private Stream<String> mutantNotes() {
    return rows.stream().flatMap(row -> MutantColumn.notes(row.name(), row.mutants()).stream());
  }

  /** Why an engine was skipped, and how many checks the engines that ran left out. */
  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    cells()
        .filter(cell -> cell.result() == Cell.Result.SKIPPED)
        .map(cell -> cell.column() + " was skipped. " + cell.reason())
        .distinct()
        .forEach(notes::add);
    long leftOut =
        cells()
            .filter(cell -> cell.result() != Cell.Result.SKIPPED)
            .map(Cell::evidence)
            .flatMap(evidence -> evidence.checks().stream())
            .filter(check -> check.status() == Check.Status.SKIPPED)
            .count();
    if (leftOut > 0) {
      notes.add(
          "The engines skipped %s. The JSON and HTML reports give each with its reason."
              .formatted(Words.count(leftOut, "optional check")));
    }
    return notes;
  }

  private static String headline(Row row, Cell cell) {
    return Words.oneLine(row.name() + ", " + cell.column() + ": " + cell.label() + "  ")
        + Words.printable(cell.reason());
  }

  private static String explain(Row row, Cell cell) {
    List<String> blocks = new ArrayList<>();
    if (!cell.label().equals("VIOLATED") || cell.evidence().findings().isEmpty()) {
      blocks.add(headline(row, cell) + "\n");
    }
    cell.evidence().findings().forEach(found -> blocks.add(LockText.finding(row.name(), found)));
    return String.join("\n", blocks);
  }

  private static JUnitXml.Suite suite(Row row) {
    List<JUnitXml.Case> cases = new ArrayList<>();
    for (Cell cell : row.cells()) {
      Outcome outcome =
          switch (cell.result()) {
            case PASSED -> Outcome.PASSED;
            case SKIPPED -> Outcome.SKIPPED;
            case INCOMPLETE -> Outcome.ERROR;
            case FAILED -> Outcome.FAILED;
          };
      long millis = cell.evidence().checks().stream().mapToLong(Check::millis).sum();
      String text = cell.stopsTheGate() ? explain(row, cell) : cell.reason();
      cases.add(new JUnitXml.Case(cell.column(), millis, outcome, cell.reason(), text));
    }
    return new JUnitXml.Suite(row.entry().role().id() + "." + row.name(), cases);
  }

  private static HtmlPage.Cell coloured(Cell cell) {
    Tone tone =
        switch (cell.result()) {
          case PASSED -> Tone.GOOD;
          case SKIPPED -> Tone.MUTED;
          case INCOMPLETE -> Tone.UNSURE;
          case FAILED -> Tone.BAD;
        };
    return new HtmlPage.Cell(cell.label(), tone, "");
  }
}
