package dev.lockcheck.explorer;

import dev.lockcheck.explorer.code.ClassFiles;
import dev.lockcheck.explorer.code.Classes;
import dev.lockcheck.explorer.natives.FloorTable;
import dev.lockcheck.explorer.search.EnvironmentSearch;
import dev.lockcheck.explorer.search.Exploration;
import dev.lockcheck.explorer.vm.Machine;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Explores programs on one class path. It keeps its classes between queries; use one a thread. */
public final class Explorer implements AutoCloseable {
  private final ClassFiles files;
  private final Map<String, String> aliases;

  /** Static initialisers read the environment and run once a machine, so each has its own. */
  private final Map<Environment, Machine> machines = new HashMap<>();

  /**
   * Prepares to explore.
   *
   * @param classpath folders and jars with the checked code
   * @param isHarness tells, by binary name, the classes that drive the checked code; these are also
   *     looked for beside the explorer's own, and their counters are never widened
   * @param aliases binary names that stand for other classes, so that one harness fits many
   */
  public Explorer(List<Path> classpath, Predicate<String> isHarness, Map<String, String> aliases) {
    files = new ClassFiles(classpath, isHarness);
    this.aliases = Map.copyOf(aliases);
  }

  /** Searches every schedule, in each environment that the checked code can tell apart. */
  public Result explore(Query query) {
    return new EnvironmentSearch(this::machine, query).search();
  }

  /** Makes one run with concrete values, in which threads take turns. It proves nothing absent. */
  public Result simulate(Query query) {
    return new Exploration(machine(Environment.USUAL), query).simulate();
  }

  private Machine machine(Environment environment) {
    return machines.computeIfAbsent(
        environment,
        key -> {
          FloorTable floor = new FloorTable();
          return new Machine(new Classes(files, floor, aliases), floor, key);
        });
  }

  @Override
  public void close() {
    files.close();
  }
}
