package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import java.time.Duration;
import java.util.Map;
import java.util.Set;

/** The explorer, loaded with one lock and the harness. All its queries share one time limit. */
public final class LockSearch implements AutoCloseable {
  static final String HARNESS = "dev.lockcheck.modelchecks.harness.";

  final Subject subject;
  final Settings settings;

  private final Explorer explorer;
  private final Set<Reduction> disabled;
  private final Searcher searcher;
  private final long started = System.nanoTime();
  private String ending = "L";

  public LockSearch(Subject subject, Settings settings) {
    this(subject, settings, Set.of(), Searcher.DIRECT);
  }

  public LockSearch(
      Subject subject, Settings settings, Set<Reduction> disabled, Searcher searcher) {
    this.subject = subject;
    this.settings = settings;
    this.disabled = disabled;
    this.searcher = searcher;
    this.explorer = new Explorer(subject.classpath(), LockSearch::isHarness, aliases(subject));
  }

  static boolean isHarness(String className) {
    return className.startsWith(HARNESS)
        || className.matches("dev\\.lockcheck\\.contract\\.Lock(Driver|Handle)");
  }

  static Map<String, String> aliases(Subject subject) {
    return Map.of(HARNESS + "DriverUnderTest", subject.driverClass());
  }

  /** A query that runs the plan under the settings' memory model, in the time that is left. */
  public Query query(Plan plan) {
    return query("Script", "run", settings.threads(), plan.words(), ending);
  }

  public Result explore(Query query) {
    return searcher.explore(explorer, query);
  }

  Query query(String harness, String method, Object... arguments) {
    return new Query(HARNESS + harness, method, arguments)
        .weakMemory(settings.memory() == MemoryModel.JAVA)
        .disabled(disabled)
        .timeLimit(timeLeft());
  }

  Result simulate(Query query) {
    return explorer.simulate(query);
  }

  Duration timeLeft() {
    return settings.timeLimit().minusNanos(System.nanoTime() - started);
  }

  /** Sets how later plans end: the operations that must succeed once the lock is free. */
  void endWith(String ending) {
    this.ending = ending;
  }

  String ending() {
    return ending;
  }

  @Override
  public void close() {
    explorer.close();
  }
}
