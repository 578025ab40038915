package dev.lockcheck.explorer.multiprocessor;

import dev.lockcheck.explorer.Environment;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.code.ClassFiles;
import dev.lockcheck.explorer.code.Classes;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.natives.FloorTable;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.vm.Machine;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Measures a program on as many simulated CPUs as it starts threads. The query's method starts them
 * and returns; they repeat some operation for ever, and call {@link Cpu#count} each time.
 */
public final class Multiprocessor implements AutoCloseable {
  private final ClassFiles files;
  private final Machine machine;

  /** The arguments are those of {@link dev.lockcheck.explorer.Explorer}. */
  public Multiprocessor(
      List<Path> classpath, Predicate<String> isHarness, Map<String, String> aliases) {
    files = new ClassFiles(classpath, isHarness);
    FloorTable floor = new FloorTable();
    machine =
        new Machine(new Classes(files, floor, aliases), new TimedNatives(floor), Environment.USUAL);
  }

  /** Lets {@code warmUp} operations pass, and measures the next {@code measured}. */
  public Measurement measure(Query query, int warmUp, int measured, long seed) {
    try {
      return new Run(machine, query, warmUp, measured, seed).measure(query.timeLimit());
    } catch (Unmodelled | LimitReached e) {
      return Measurement.failed(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() {
    files.close();
  }
}
