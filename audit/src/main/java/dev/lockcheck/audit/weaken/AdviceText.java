package dev.lockcheck.audit.weaken;

import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.report.LockText;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.audit.report.TraceText;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.modelchecks.weaken.Advice;
import dev.lockcheck.modelchecks.weaken.SharedAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The words and the table that the text and the HTML of one lock's advice share. */
final class AdviceText {
  static final List<String> HEADER =
      List.of("line", "access", "now", "weakest", "VarHandle method");

  private AdviceText() {}

  static LockResult result(Advice advice) {
    return LockResult.of(advice.subject(), MemoryModel.JAVA, advice.evidence());
  }

  static String of(Advice advice, Settings settings) {
    LockResult result = result(advice);
    List<String> blocks = new ArrayList<>();
    blocks.add(Words.oneLine(result.name() + ": " + summary(advice)) + "\n");
    if (result.verdict() != Verdict.VERIFIED) {
      blocks.add(LockText.of(result));
      return String.join("\n", blocks);
    }
    List<List<String>> table = new ArrayList<>(List.of(HEADER));
    advice.rows().forEach(row -> table.add(cells(row)));
    if (table.size() > 1) {
      blocks.add(String.join("\n", TextTable.align(table)).indent(2));
    }
    blocks.add(Words.printable(String.join("\n", bounds(advice, settings))).indent(2));
    for (Advice.Row row : advice.rows()) {
      row.refusals().forEach(refusal -> blocks.add(refusal(row, refusal)));
    }
    return String.join("\n", blocks);
  }

  static String summary(Advice advice) {
    if (result(advice).verdict() != Verdict.VERIFIED) {
      return advice.asWritten()
          ? "no advice, since the lock does not verify as it is written"
          : "no advice, since the audit with weaker modes did not finish";
    }
    if (advice.rows().isEmpty()) {
      return "no advice, since its own code sets the mode of no shared access";
    }
    long changes = advice.rows().stream().filter(Advice.Row::changes).count();
    return changes == 0
        ? "it verifies, and no access can be weaker"
        : "%s of %s shared accesses can be weaker, and it verifies with all the changes together"
            .formatted(changes, advice.rows().size());
  }

  static List<String> cells(Advice.Row row) {
    SharedAccess access = row.access();
    String method = access.methodFor(row.mode());
    return List.of(
        access.site().toString(),
        access.description(),
        access.nameOf(access.mode()),
        access.nameOf(row.mode()),
        !row.changes() ? "(no change)" : method.isEmpty() ? "(delete it)" : method);
  }

  static List<String> bounds(Advice advice, Settings settings) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "This holds for %s under the Java memory model, without load buffering,"
                    .formatted(Words.bounds(settings.threads(), settings.rounds())),
                "in these scenarios, some at smaller bounds: "
                    + scenarios(advice, Check.Status.CLEAN)
                    + ".",
                "An access that is not listed gets no advice: keep its mode. No file was changed."));
    if (advises(advice, "compareAndExchange")) {
      lines.add(
          "compareAndExchange returns the value found, not success: compare it with the expected one.");
    }
    if (advises(advice, "getAndAdd")) {
      lines.add(
          "getAndAdd returns the old value, where incrementAndGet and its like return the new one.");
    }
    return lines;
  }

  /** Some methods can take the place of the written one, compile, and mean something else. */
  private static boolean advises(Advice advice, String method) {
    return advice.rows().stream()
        .anyMatch(row -> row.changes() && row.access().methodFor(row.mode()).startsWith(method));
  }

  private static String scenarios(Advice advice, Check.Status status) {
    return advice.evidence().checks().stream()
        .filter(check -> check.status() == status && check.memory() == MemoryModel.JAVA)
        .map(Check::scenario)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  static String headline(Advice.Row row, Advice.Refusal refusal) {
    SharedAccess access = row.access();
    return "%s: the %s cannot be %s"
        .formatted(access.site(), access.description(), access.nameOf(refusal.mode()))
        .replace("cannot be none", "cannot go");
  }

  static String explanation(Advice.Refusal refusal) {
    if (refusal.finding() == null) {
      return "Not advised: " + refusal.reason() + ".";
    }
    String when = refusal.alone() ? "With this change alone" : "With the other changes made";
    return when + ", it breaks " + refusal.reason() + ".";
  }

  private static String refusal(Advice.Row row, Advice.Refusal refusal) {
    String text =
        Words.oneLine(headline(row, refusal)) + "\n  " + Words.oneLine(explanation(refusal)) + "\n";
    Finding finding = refusal.finding();
    if (finding == null) {
      return text;
    }
    String notes = Words.printable(String.join("\n", notes(finding))).indent(2);
    return text + "\n" + TraceText.of(finding.trace()) + (notes.isEmpty() ? "" : "\n" + notes);
  }

  /** That sequential consistency hides a bug in the access modes goes without saying. */
  static List<String> notes(Finding finding) {
    return finding.notes().stream().filter(note -> !note.contains("--memory sc")).toList();
  }
}
