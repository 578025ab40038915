package dev.lockcheck.audit.gate;

import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.report.Words;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.modelchecks.weaken.Mutant;
import dev.lockcheck.modelchecks.weaken.Mutations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Runs the selected rows on their engines, a batch for each task, and has the results judged. */
public final class Gate {
  private final Engines engines;
  private final Profile profile;
  private final Selection selection;

  /** One driver of an entry, and what each task has found so far. */
  private record Driven(Entry entry, Subject subject, Map<Task, Evidence> evidence) {}

  public Gate(Engines engines, Profile profile, Selection selection) {
    this.engines = engines;
    this.profile = profile;
    this.selection = selection;
  }

  /** Checks the shipped locks, the pitfalls and their mended twins. */
  public Report run(Settings settings) {
    return run(Catalogue.entries(profile, settings.workDirectory()), settings);
  }

  GateReport run(List<Entry> entries, Settings settings) {
    List<Row> rows = new ArrayList<>();
    List<Driven> locks = new ArrayList<>();
    int count = 0;
    for (Entry entry : selection.of(entries)) {
      Path folder = settings.workDirectory().resolve("drivers-" + ++count);
      try {
        List<Subject> subjects = entry.driver().apply(folder);
        if (subjects.isEmpty()) {
          rows.add(undrivable(entry, "it has no methods that acquire and release", settings));
        }
        subjects.forEach(subject -> locks.add(new Driven(entry, subject, new HashMap<>())));
      } catch (BadInputException e) {
        rows.add(undrivable(entry, String.valueOf(e.getMessage()), settings));
      }
    }
    runBatches(locks, profile.apply(settings));
    locks.forEach(lock -> rows.add(judge(lock, settings)));
    return new GateReport(profile, selection.limits(), rows);
  }

  private void runBatches(List<Driven> locks, Settings settings) {
    List<Task> tasks =
        locks.stream()
            .flatMap(lock -> tasks(lock.entry()).stream())
            .distinct()
            .sorted(Comparator.comparingInt(task -> Engines.NAMES.indexOf(task.engine())))
            .toList();
    for (int index = 0; index < tasks.size(); index++) {
      Task task = tasks.get(index);
      List<Driven> batch = locks.stream().filter(l -> tasks(l.entry()).contains(task)).toList();
      String stage = "[" + (index + 1) + "/" + tasks.size() + "] ";
      settings.progress().accept(stage + task.engine() + ", " + Words.count(batch.size(), "lock"));
      Settings batchSettings =
          settings
              .withMemory(task.memory())
              .withBounds(task.threads(), task.rounds())
              .withProgress(line -> settings.progress().accept(stage + line));
      List<Subject> subjects = batch.stream().map(Driven::subject).toList();
      List<Evidence> results = engines.run(task.engine(), subjects, batchSettings);
      for (int at = 0; at < batch.size(); at++) {
        batch.get(at).evidence().put(task, results.get(at));
      }
    }
  }

  /** The entry's own tasks, and those that the comparison with JPF needs. */
  private Set<Task> tasks(Entry entry) {
    Set<Task> tasks = new LinkedHashSet<>(entry.tasks());
    entry.tasks().stream().filter(this::isCompared).map(Task::onExplorer).forEach(tasks::add);
    return tasks;
  }

  private boolean isCompared(Task task) {
    return task.engine().equals(Engines.JPF)
        && selection.engines().contains(Engines.EXPLORER)
        && engines.unavailable(Engines.JPF).isEmpty();
  }

  private Row judge(Driven lock, Settings settings) {
    Entry entry = lock.entry();
    Map<String, Cell> cells = new LinkedHashMap<>();
    for (Task task : entry.tasks()) {
      Evidence evidence = Objects.requireNonNull(lock.evidence().get(task));
      cells.merge(task.engine(), Judge.run(entry, task, evidence), Cell::and);
      if (isCompared(task)) {
        Evidence explorer = Objects.requireNonNull(lock.evidence().get(task.onExplorer()));
        cells.merge(Judge.AGREEMENT, Judge.agreement(explorer, evidence), Cell::and);
      }
    }
    List<Mutant> mutants = List.of();
    Cell explorer = cells.get(Engines.EXPLORER);
    if (profile.mutates()
        && entry.role() == Entry.Role.LOCK
        && explorer != null
        && !explorer.stopsTheGate()) {
      mutants = Mutations.of(lock.subject(), Profile.forMutants(settings));
      cells.put(MutantColumn.NAME, MutantColumn.cell(mutants));
    }
    String variant = lock.subject().variant();
    String name = variant.isEmpty() ? entry.name() : entry.name() + "(" + variant + ")";
    return new Row(name, entry, lock.subject().howDriven(), List.copyOf(cells.values()), mutants);
  }

  private static Row undrivable(Entry entry, String why, Settings settings) {
    String engine = entry.tasks().get(0).engine();
    String reason = "the gate cannot drive this lock: " + why;
    Evidence evidence = Engines.unchecked(engine, settings, Status.INCOMPLETE, reason);
    Cell cell = new Cell(engine, Cell.Result.INCOMPLETE, "NOT DRIVEN", reason, evidence);
    return new Row(entry.name(), entry, List.of(), List.of(cell), List.of());
  }
}
