package dev.lockcheck.audit.report;

import dev.lockcheck.audit.report.HtmlPage.Cell;
import dev.lockcheck.audit.report.HtmlPage.Tone;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Trait;
import java.util.List;

/** One lock's section of an HTML page. */
public final class LockHtml {
  private LockHtml() {}

  /** The anchor of the section for the lock in this row of the page's table. */
  public static String anchor(int row) {
    return "lock-" + (row + 1);
  }

  /** Adds what follows the section's title. */
  public static void addDetails(HtmlPage page, LockResult lock, SourceText source) {
    if (lock.evidence().findings().isEmpty()) {
      page.paragraph(lock.summary());
    }
    for (Finding finding : lock.evidence().findings()) {
      page.heading(finding.property().id() + ": " + finding.summary());
      page.player("", finding.trace(), source);
      finding.notes().forEach(page::paragraph);
      page.paragraph("Found by " + finding.engine() + ", in '" + finding.scenario() + "'.");
    }
    if (!lock.evidence().traits().isEmpty()) {
      page.heading("Traits");
    }
    for (Trait trait : lock.evidence().traits()) {
      page.paragraph(trait.name() + ": " + (trait.holds() ? "yes. " : "no. ") + trait.summary());
      page.player("The schedule for '" + trait.name() + "'", trait.trace(), source);
    }
    if (!lock.howDriven().isEmpty()) {
      page.heading("How it was driven");
      lock.howDriven().forEach(page::paragraph);
    }
    page.heading("Checks");
    page.table(
        List.of("engine", "scenario", "result", "bounds", "memory", "work", "time", "detail"),
        lock.evidence().checks().stream().map(LockHtml::row).toList());
  }

  private static List<Cell> row(Check check) {
    Tone tone =
        switch (check.status()) {
          case CLEAN -> Tone.GOOD;
          case VIOLATED -> Tone.BAD;
          case INCOMPLETE -> Tone.UNSURE;
          case SKIPPED -> Tone.MUTED;
        };
    List<String> figures = Words.figures(check);
    return List.of(
        Cell.plain(check.engine()),
        Cell.plain(check.scenario()),
        new Cell(check.status().id(), tone, ""),
        Cell.plain(figures.get(0)),
        Cell.plain(figures.get(1)),
        Cell.plain(figures.get(2)),
        Cell.plain(figures.get(3)),
        Cell.plain(check.detail()));
  }
}
