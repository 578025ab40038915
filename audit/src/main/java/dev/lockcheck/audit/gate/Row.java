package dev.lockcheck.audit.gate;

import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.modelchecks.weaken.Mutant;
import java.util.List;
import java.util.Optional;

/** A row of the gate, once it has run. */
record Row(
    String name, Entry entry, List<String> howDriven, List<Cell> cells, List<Mutant> mutants) {
  Optional<Cell> cell(String column) {
    return cells.stream().filter(cell -> cell.column().equals(column)).findFirst();
  }

  /** All the evidence, as an audit would report it. */
  LockResult result() {
    Evidence all =
        cells.stream().map(Cell::evidence).distinct().reduce(Evidence.NONE, Evidence::plus);
    MemoryModel memory = entry.tasks().get(0).memory();
    return new LockResult(entry.className(), name, howDriven, memory, all);
  }

  /** The gate's verdict on some cells. What was only skipped is no success. */
  static Verdict verdict(List<Cell> cells) {
    List<Cell.Result> results = cells.stream().map(Cell::result).toList();
    if (results.contains(Cell.Result.FAILED)) {
      return Verdict.VIOLATED;
    }
    boolean passed =
        results.contains(Cell.Result.PASSED) && !results.contains(Cell.Result.INCOMPLETE);
    return passed ? Verdict.PASSED : Verdict.INCONCLUSIVE;
  }
}
