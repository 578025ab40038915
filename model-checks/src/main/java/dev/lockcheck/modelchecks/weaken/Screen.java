package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.modelchecks.LockSearch;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The few searches that every candidate change faces. They only ever refute: what gets past them
 * must still pass a whole audit, and a search that fails there joins them.
 */
final class Screen implements AutoCloseable {
  /** The size of a search that is always worth its time, and how far weaker modes may swell it. */
  private static final long SMALL = 2_000;

  private static final long SWOLLEN = 20_000;

  private record Probe(String className, String method, List<Object> arguments, boolean learned) {
    static Probe of(Query query, boolean learned) {
      return new Probe(query.className(), query.method(), query.arguments(), learned);
    }
  }

  private final LockSearch search;
  private final Settings settings;
  private final List<Baseline.Search> small;
  private final Set<Probe> learned = new LinkedHashSet<>();
  private final Map<List<Object>, Boolean> answers = new HashMap<>();

  Screen(Subject subject, Settings settings, Baseline baseline) {
    this.search = new LockSearch(subject, settings);
    this.settings = settings;
    this.small = baseline.searches().stream().filter(each -> each.states() <= SMALL).toList();
  }

  /** Whether some search breaks the lock under these modes, of which this access's is new. */
  boolean refutes(Modes modes, SharedAccess changed) {
    return Stream.concat(reaching(changed).limit(2), learned.stream())
        .anyMatch(probe -> breaks(probe, modes));
  }

  /** Returns false if it knew them all. */
  boolean learn(List<Query> violated) {
    // A search can fail for the lock as written too, as when it tries what is not offered.
    return learned.addAll(
        violated.stream()
            .filter(query -> !breaks(Probe.of(query, false), Modes.AS_WRITTEN))
            .map(query -> Probe.of(query, true))
            .toList());
  }

  /** Whether a release follows this store on every path, before its thread can wait or return. */
  boolean isAlwaysPublished(Modes modes, SharedAccess store) {
    List<Probe> probes = reaching(store).toList();
    Publication publication = new Publication(store);
    for (Probe probe : probes) {
      Query query = query(probe, modes).weakMemory(false).watcher(publication);
      if (search.explore(query).ending() != Result.Ending.EXHAUSTED || publication.canLinger()) {
        return false;
      }
    }
    return !probes.isEmpty();
  }

  private Stream<Probe> reaching(SharedAccess access) {
    return small.stream()
        .filter(each -> !Collections.disjoint(each.reached(), access.sites()))
        .map(each -> Probe.of(each.query(), false));
  }

  private boolean breaks(Probe probe, Modes modes) {
    return answers.computeIfAbsent(
        List.of(probe, modes), key -> search.explore(query(probe, modes)).violation() != null);
  }

  private Query query(Probe probe, Modes modes) {
    Query query =
        new Query(probe.className(), probe.method(), probe.arguments().toArray())
            .weakMemory(true)
            .modes(modes.bySite())
            .timeLimit(settings.timeLimit());
    return probe.learned() ? query : query.stateLimit(SWOLLEN);
  }

  @Override
  public void close() {
    search.close();
  }
}
