package dev.lockcheck.explorer;

import dev.lockcheck.explorer.code.ClassFiles;
import dev.lockcheck.explorer.code.Classes;
import dev.lockcheck.explorer.natives.FloorTable;
import dev.lockcheck.explorer.search.Exploration;
import dev.lockcheck.explorer.vm.Machine;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Explores programs on one class path. It keeps its classes between queries; use one a thread. */
public final class Explorer implements AutoCloseable {
  private final ClassFiles files;
  private final Machine machine;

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
    FloorTable floor = new FloorTable();
    machine = new Machine(new Classes(files, floor, aliases), floor);
  }

  /** Searches every schedule. */
  public Result explore(Query query) {
    return new Exploration(machine, query).search();
  }

  /** Makes one run with concrete values, in which threads take turns. It proves nothing absent. */
  public Result simulate(Query query) {
    return new Exploration(machine, query).simulate();
  }

  @Override
  public void close() {
    files.close();
  }
}
