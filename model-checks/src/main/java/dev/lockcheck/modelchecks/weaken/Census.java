package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Site;
import dev.lockcheck.explorer.Watcher;
import dev.lockcheck.modelchecks.weaken.SharedAccess.Kind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the shared accesses whose mode the checked code itself chooses. */
final class Census implements Watcher {
  /** These classes have no methods for weaker modes, and no one field to put a handle on. */
  private static final Pattern FIXED =
      Pattern.compile("(Atomic(Stamped|Markable)Reference|Pair|LongAdder|Striped64)\\w*\\..*");

  private static final Pattern VERB = Pattern.compile(".*\\.(\\w*(?:And)\\w+)\\(.*");

  private static final Comparator<Site> SOURCE_ORDER =
      Comparator.comparing(Site::file)
          .thenComparingInt(Site::line)
          .thenComparing(Site::className)
          .thenComparing(Site::method)
          .thenComparingInt(Site::index);

  private record Use(Kind kind, String field, AccessMode mode, boolean wide) {}

  private final Map<Site, Set<Use>> uses = new HashMap<>();
  private final Map<Site, String> verbs = new HashMap<>();

  @Override
  public int next(int progress, Event event) {
    Event.Detail access = event.access();
    Site site = event.site();
    if (access != null && site != null && access.direct()) {
      Use use = new Use(kindOf(event), access.field(), access.mode(), access.wide());
      if (uses.computeIfAbsent(site, key -> new HashSet<>()).add(use)) {
        verbs.put(site, verbOf(event));
      }
    }
    return progress;
  }

  @Override
  public @Nullable String outcome(int[] progress) {
    return null;
  }

  Set<Site> sites() {
    return Set.copyOf(uses.keySet());
  }

  synchronized void add(Census other) {
    other.uses.forEach(
        (site, more) -> uses.computeIfAbsent(site, key -> new HashSet<>()).addAll(more));
    verbs.putAll(other.verbs);
  }

  /**
   * In source order. A call that makes accesses of several kinds has no one mode, and is left out.
   */
  synchronized List<SharedAccess> accesses() {
    Map<List<Object>, SharedAccess> byLine = new LinkedHashMap<>();
    for (Site site : uses.keySet().stream().sorted(SOURCE_ORDER).toList()) {
      Set<Use> all = uses.getOrDefault(site, Set.of());
      Use use = all.iterator().next();
      if (all.stream().allMatch(other -> isAdjustable(other, use))) {
        String verb = verbs.getOrDefault(site, "");
        String field = all.stream().map(Use::field).sorted().collect(Collectors.joining(" or "));
        boolean wide = all.stream().anyMatch(Use::wide);
        byLine.merge(
            List.of(site.className(), site.method(), site.line(), verb, field, use.mode()),
            new SharedAccess(List.of(site), use.kind(), verb, field, use.mode(), wide),
            Census::join);
      }
    }
    return List.copyOf(byLine.values());
  }

  private static boolean isAdjustable(Use use, Use like) {
    return use.kind() == like.kind()
        && use.mode() == like.mode()
        && !FIXED.matcher(use.field()).matches();
  }

  private static SharedAccess join(SharedAccess first, SharedAccess second) {
    List<Site> sites = Stream.concat(first.sites().stream(), second.sites().stream()).toList();
    return new SharedAccess(
        sites, first.kind(), first.verb(), first.field(), first.mode(), first.wide());
  }

  private static Kind kindOf(Event event) {
    return switch (event.kind()) {
      case LOAD -> Kind.LOAD;
      case STORE -> Kind.STORE;
      case FENCE -> Kind.FENCE;
      default -> Kind.UPDATE;
    };
  }

  private static String verbOf(Event event) {
    Matcher call = VERB.matcher(event.text());
    return switch (kindOf(event)) {
      case LOAD -> "get";
      case STORE -> "set";
      case FENCE -> "fence";
      case UPDATE -> call.matches() ? call.group(1) : "update";
    };
  }
}
