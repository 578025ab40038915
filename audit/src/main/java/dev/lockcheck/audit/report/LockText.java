package dev.lockcheck.audit.report;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One lock's result as text: what broke, the schedule and why; then what was checked, and how. */
public final class LockText {
  private static final int LONGEST_DETAIL_IN_ROW = 48;

  private LockText() {}

  /** The result, with schedules for its findings and for the traits that a sound lock lacks. */
  public static String of(LockResult lock) {
    return of(lock, false);
  }

  /** The result, with the schedule of every trait if {@code allSchedules} is set. */
  public static String of(LockResult lock, boolean allSchedules) {
    List<String> blocks = new ArrayList<>();
    List<Finding> findings = lock.evidence().findings();
    if (findings.isEmpty()) {
      blocks.add(Words.oneLine(lock.name() + ": " + lock.verdict() + "  " + lock.summary()) + "\n");
    }
    findings.forEach(finding -> blocks.add(finding(lock.name(), finding)));
    if (!lock.howDriven().isEmpty()) {
      blocks.add("  How it was driven\n" + indented(lock.howDriven(), 4));
    }
    if (!lock.evidence().traits().isEmpty()) {
      StringBuilder traits = new StringBuilder("  Traits\n");
      for (Trait trait : lock.evidence().traits()) {
        traits.append(trait(trait, allSchedules || (!trait.holds() && findings.isEmpty())));
      }
      blocks.add(traits.toString().stripTrailing() + "\n");
    }
    blocks.add("  Checks\n" + checks(lock.evidence().checks()));
    return String.join("\n", blocks);
  }

  /** A finding alone: its headline, schedule and notes. */
  public static String finding(String lockName, Finding finding) {
    List<String> blocks = new ArrayList<>();
    String headline = lockName + ": VIOLATED  " + finding.property().id() + ": ";
    blocks.add(Words.oneLine(headline + finding.summary()) + "\n");
    if (!finding.trace().isEmpty()) {
      blocks.add(TraceText.of(finding.trace()));
    }
    String origin =
        "Found by " + finding.engine() + ", in the scenario '" + finding.scenario() + "'.";
    blocks.add(indented(finding.notes(), 2) + indented(List.of(origin), 2));
    return String.join("\n", blocks);
  }

  private static String trait(Trait trait, boolean withSchedule) {
    String line = trait.name() + ": " + (trait.holds() ? "yes" : "no") + ". " + trait.summary();
    boolean schedule = withSchedule && !trait.trace().isEmpty();
    return indented(List.of(line), 4) + (schedule ? "\n" + TraceText.of(trait.trace()) + "\n" : "");
  }

  /** A line for each check, with those of one scenario together. */
  private static String checks(List<Check> unsorted) {
    List<String> order = unsorted.stream().map(c -> c.engine() + c.scenario()).toList();
    List<Check> checks =
        unsorted.stream()
            .sorted(Comparator.comparingInt(c -> order.indexOf(c.engine() + c.scenario())))
            .toList();
    List<String> rows = TextTable.align(checks.stream().map(LockText::row).toList());
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < checks.size(); index++) {
      text.append("    ").append(rows.get(index)).append('\n');
      if (!fitsInRow(checks.get(index).detail())) {
        text.append(indented(List.of(checks.get(index).detail()), 8));
      }
    }
    return text.toString();
  }

  private static boolean fitsInRow(String detail) {
    return detail.length() <= LONGEST_DETAIL_IN_ROW && !detail.contains("\n");
  }

  private static List<String> row(Check check) {
    String status = check.status() == Check.Status.CLEAN ? "clean" : check.status().name();
    List<String> row = new ArrayList<>(List.of(check.engine(), check.scenario(), status));
    row.addAll(Words.figures(check));
    row.add(fitsInRow(check.detail()) ? check.detail() : "");
    return row;
  }

  private static String indented(List<String> paragraphs, int spaces) {
    StringBuilder text = new StringBuilder();
    paragraphs.forEach(paragraph -> text.append(Words.printable(paragraph).indent(spaces)));
    return text.toString();
  }
}
