package dev.lockcheck.audit.gate;

import dev.lockcheck.audit.report.SourceText;
import dev.lockcheck.contract.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/**
 * A row of the gate, before it has run.
 *
 * @param breaks for a pitfall, the properties whose violation counts as catching it
 * @param driver generates the lock's drivers into a folder; it throws if it cannot
 */
record Entry(
    String name,
    String className,
    Role role,
    List<Task> tasks,
    Set<String> breaks,
    Function<Path, List<Subject>> driver,
    SourceText source) {

  enum Role {
    LOCK,
    VARIANT,
    PITFALL,
    TWIN;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Entry onEngines(List<String> engines) {
    List<Task> chosen = tasks.stream().filter(task -> engines.contains(task.engine())).toList();
    return new Entry(name, className, role, chosen, breaks, driver, source);
  }
}
