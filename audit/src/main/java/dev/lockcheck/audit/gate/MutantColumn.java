package dev.lockcheck.audit.gate;

import com.google.gson.JsonObject;
import dev.lockcheck.audit.report.TextTable;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.modelchecks.weaken.Mutant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The gate's view of mutation testing. A survivor is news but no failure, since an ordering may be
 * stronger than it need be; a lock none of whose mutants is killed is not being checked at all.
 */
final class MutantColumn {
  static final String NAME = "mutants";

  private MutantColumn() {}

  static Cell cell(List<Mutant> mutants) {
    String label =
        Stream.of(Mutant.Fate.values())
            .filter(fate -> fate == Mutant.Fate.KILLED || !with(fate, mutants).isEmpty())
            .map(fate -> with(fate, mutants).size() + " " + fate.id())
            .collect(Collectors.joining(", "));
    if (!with(Mutant.Fate.KILLED, mutants).isEmpty()) {
      return new Cell(NAME, Cell.Result.PASSED, label, label, Evidence.NONE);
    }
    return with(Mutant.Fate.SURVIVED, mutants).isEmpty()
        ? new Cell(NAME, Cell.Result.INCOMPLETE, "INCOMPLETE", label, Evidence.NONE)
        : new Cell(NAME, Cell.Result.FAILED, "MISSED", label, Evidence.NONE);
  }

  /** A paragraph for the survivors, and another for the mutants that were not decided. */
  static List<String> notes(String lock, List<Mutant> mutants) {
    List<String> notes = new ArrayList<>();
    for (Mutant.Fate fate : List.of(Mutant.Fate.SURVIVED, Mutant.Fate.INCONCLUSIVE)) {
      List<List<String>> rows =
          with(fate, mutants).stream()
              .map(m -> List.of(m.place(), m.change(), m.detail()))
              .toList();
      if (!rows.isEmpty()) {
        String what = fate == Mutant.Fate.SURVIVED ? "survived" : "are inconclusive";
        String table = String.join("\n", TextTable.align(rows)).indent(2).stripTrailing();
        notes.add("Mutants of " + lock + " that " + what + ":\n" + table);
      }
    }
    return notes;
  }

  static JsonObject json(Mutant mutant) {
    JsonObject json = new JsonObject();
    json.addProperty("place", mutant.place());
    json.addProperty("change", mutant.change());
    json.addProperty("fate", mutant.fate().id());
    json.addProperty("detail", mutant.detail());
    return json;
  }

  private static List<Mutant> with(Mutant.Fate fate, List<Mutant> mutants) {
    return mutants.stream().filter(mutant -> mutant.fate() == fate).toList();
  }
}
