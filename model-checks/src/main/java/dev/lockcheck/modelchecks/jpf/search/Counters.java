package dev.lockcheck.modelchecks.jpf.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which arithmetic instructions are counters. One that keeps giving new results within a
 * single call on the lock is widened: its result becomes {@link Unknown}. One whose exact value
 * turns out to matter is pinned, and never widened again.
 */
final class Counters {
  /** Results that neither rise nor fall must differ this many times more before they count. */
  private static final int ERRATIC_FACTOR = 2;

  private final int threshold;
  private final Map<Object, Counter> widened = new HashMap<>();
  private final Set<Object> pinned = new HashSet<>();
  private long nextOrigin = Unknown.SOURCES + 1;
  private @Nullable Result history;

  record Counter(long origin, String location) {}

  /** The results on the current path, latest first. One with no site begins a thread's call. */
  record Result(int thread, @Nullable Object site, long value, @Nullable Result earlier) {}

  /** Arithmetic on tickets gives up to one result a thread, and must stay exact. */
  Counters(int threads) {
    threshold = threads + 2;
  }

  @Nullable Counter at(Object site) {
    return widened.get(site);
  }

  void newCall(int thread) {
    history = new Result(thread, null, 0, history);
  }

  /** Notes an exact result. Returns whether the site should now be widened. */
  boolean observe(int thread, Object site, long value) {
    if (pinned.contains(site) || nextOrigin == 0) {
      return false;
    }
    List<Long> values = new ArrayList<>(List.of(value));
    for (Result each = history; each != null; each = each.earlier()) {
      if (each.thread() == thread && each.site() == null) {
        break;
      }
      if (each.thread() == thread && site.equals(each.site())) {
        if (each.value() == value) {
          return false;
        }
        values.add(each.value());
      }
    }
    history = new Result(thread, site, value, history);
    return values.size() >= (isMonotonic(values) ? threshold : ERRATIC_FACTOR * threshold);
  }

  void widen(Object site, String location) {
    widened.put(site, new Counter(nextOrigin, location));
    nextOrigin <<= 1;
  }

  /** Makes the counters among {@code origins} exact again; false if there are none. */
  boolean pin(long origins) {
    widened.forEach(
        (site, counter) -> {
          if ((counter.origin() & origins) != 0) {
            pinned.add(site);
          }
        });
    return widened.keySet().removeAll(pinned);
  }

  List<String> locations() {
    return widened.values().stream().map(Counter::location).distinct().sorted().toList();
  }

  @Nullable Result history() {
    return history;
  }

  void resume(@Nullable Result saved) {
    history = saved;
  }

  private static boolean isMonotonic(List<Long> latestFirst) {
    Set<Integer> steps = new HashSet<>();
    for (int i = 1; i < latestFirst.size(); i++) {
      steps.add(latestFirst.get(i - 1) > latestFirst.get(i) ? 1 : -1);
    }
    return steps.size() == 1;
  }
}
