package dev.lockcheck.modelchecks;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Environment;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Site;
import dev.lockcheck.explorer.Violation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Finds stronger access modes that cure a weak-memory bug. It makes every weak access of the trace
 * volatile, and then takes back as much as it can; each try is a search, so advice is never a
 * guess.
 */
final class Cure {
  private static final int MAX_TRACES = 8;
  private static final long MAX_STATES = 200_000;

  private final LockSearch search;
  private final Supplier<Query> failing;
  private final Environment environment;
  private final Map<Site, Event> weakAccesses = new LinkedHashMap<>();
  private final Map<Site, AccessMode> modes = new LinkedHashMap<>();

  Cure(LockSearch search, Supplier<Query> failing, Environment environment) {
    this.environment = environment;
    this.search = search;
    this.failing = failing;
  }

  List<String> find(Violation first) {
    Violation violation = first;
    for (int i = 0; i < MAX_TRACES && violation != null && strengthen(violation); i++) {
      Result result = attempt();
      if (result.ending() == Result.Ending.EXHAUSTED) {
        List.copyOf(modes.keySet()).forEach(this::takeBack);
        return List.of(
            "Try: "
                + advice()
                + ". With that, this scenario and two threads with two acquisitions each verify"
                + (environment.isUsual() ? "." : " with " + environment.description() + "."));
      }
      violation = result.violation();
    }
    return List.of();
  }

  private boolean strengthen(Violation violation) {
    int before = modes.size();
    for (Event event : violation.trace()) {
      Event.Detail access = event.access();
      Site site = event.site();
      if (access != null
          && site != null
          && access.direct()
          && access.mode() != AccessMode.VOLATILE) {
        weakAccesses.putIfAbsent(site, event);
        modes.put(site, AccessMode.VOLATILE);
      }
    }
    return modes.size() > before;
  }

  private void takeBack(Site site) {
    modes.remove(site);
    Event event = Objects.requireNonNull(weakAccesses.get(site));
    List<AccessMode> stronger = new ArrayList<>();
    if (detail(event).mode() == AccessMode.PLAIN || detail(event).mode() == AccessMode.OPAQUE) {
      if (event.kind() != Event.Kind.STORE) {
        stronger.add(AccessMode.ACQUIRE);
      }
      if (event.kind() != Event.Kind.LOAD) {
        stronger.add(AccessMode.RELEASE);
      }
    }
    stronger.add(AccessMode.VOLATILE);
    for (int i = 0; i < stronger.size() && attempt().ending() != Result.Ending.EXHAUSTED; i++) {
      modes.put(site, stronger.get(i));
    }
  }

  private Result attempt() {
    Result result = explore(failing.get());
    return result.ending() != Result.Ending.EXHAUSTED
        ? result
        : explore(search.query(Plan.contention(2, 2)));
  }

  /** A bug of the usual environment must be cured in all; any other, in the one that it needs. */
  private Result explore(Query query) {
    query.modes(modes).stateLimit(MAX_STATES);
    return search.explore(environment.isUsual() ? query : query.environment(environment));
  }

  private String advice() {
    List<String> changes = new ArrayList<>();
    weakAccesses.forEach(
        (site, event) -> {
          AccessMode mode = modes.get(site);
          if (mode != null) {
            String what =
                switch (event.kind()) {
                  case LOAD -> "load of " + detail(event).field();
                  case STORE -> "store to " + detail(event).field();
                  case FENCE -> "fence";
                  default -> "update of " + detail(event).field();
                };
            boolean full = event.kind() == Event.Kind.FENCE && mode == AccessMode.VOLATILE;
            changes.add("make the " + what + " at " + site + " " + (full ? "full" : mode.id()));
          }
        });
    return String.join("; ", changes);
  }

  private static Event.Detail detail(Event event) {
    return Objects.requireNonNull(event.access());
  }
}
