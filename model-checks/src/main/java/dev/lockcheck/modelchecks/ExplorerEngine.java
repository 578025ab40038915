package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.Reduction;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Checks a lock on the embedded explorer. Contention at the requested bounds runs on a second core,
 * beside the other scenarios. Their findings come first, so no result depends on which is faster.
 */
public final class ExplorerEngine implements Engine {
  static final String NAME = "explorer";

  private final Set<Reduction> disabled;
  private final Searcher searcher;

  public ExplorerEngine() {
    this(Set.of());
  }

  /** An engine that does without some reductions, to show that they change no verdict. */
  public ExplorerEngine(Set<Reduction> disabled) {
    this(disabled, Searcher.DIRECT);
  }

  /** An engine that hands each of its searches to {@code searcher}. */
  public ExplorerEngine(Set<Reduction> disabled, Searcher searcher) {
    this.disabled = Set.copyOf(disabled);
    this.searcher = searcher;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Evidence check(Subject subject, Settings settings) {
    FutureTask<Evidence> contention =
        new FutureTask<>(
            () -> {
              try (LockSearch search = new LockSearch(subject, settings, disabled, searcher)) {
                return new Checks(search)
                    .contention(Plan.contention(settings.threads(), settings.rounds()));
              }
            });
    try (LockSearch search = new LockSearch(subject, settings, disabled, searcher)) {
      Checks checks = new Checks(search);
      Evidence first = checks.contention(Plan.contention(Math.min(2, settings.threads()), 1));
      if (!isClean(first)) {
        return first;
      }
      Thread thread = new Thread(contention, "lockcheck-contention");
      thread.setDaemon(true);
      thread.start();
      Evidence others = new Itinerary(search, checks, contention).run();
      return others.findings().isEmpty() ? contention.get().plus(others) : others;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Check check =
          new Check(
              NAME,
              "contention",
              settings.memory(),
              settings.threads(),
              settings.rounds(),
              false,
              0,
              0,
              Check.Status.INCOMPLETE,
              "the search was interrupted");
      return new Evidence(List.of(check), List.of(), List.of());
    } finally {
      contention.cancel(true);
    }
  }

  /**
   * Quick audits are mostly one thread's work, so they run side by side. Others do not, since they
   * would take time and memory from each other's limits.
   */
  @Override
  public List<Evidence> checkAll(List<Subject> subjects, Settings settings) {
    boolean quick = settings.effort() == Settings.Effort.QUICK;
    return (quick ? subjects.parallelStream() : subjects.stream())
        .map(subject -> check(subject, settings))
        .toList();
  }

  private static boolean isClean(Evidence evidence) {
    return evidence.checks().stream().allMatch(check -> check.status() == Check.Status.CLEAN);
  }
}
