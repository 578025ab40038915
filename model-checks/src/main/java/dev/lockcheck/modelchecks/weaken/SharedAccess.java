package dev.lockcheck.modelchecks.weaken;

import static dev.lockcheck.explorer.AccessMode.ACQUIRE;
import static dev.lockcheck.explorer.AccessMode.OPAQUE;
import static dev.lockcheck.explorer.AccessMode.PLAIN;
import static dev.lockcheck.explorer.AccessMode.RELEASE;
import static dev.lockcheck.explorer.AccessMode.VOLATILE;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Site;
import java.util.List;
import java.util.Locale;

/**
 * An access or a fence as the source shows it. Like accesses on one line count as one, since a
 * reader cannot tell them apart, and the compiler copies those in a {@code finally} block.
 *
 * @param sites its instructions
 * @param verb the {@code VarHandle} method without its mode, such as "get" or "getAndAdd"
 * @param field such as "Node.next"; empty for a fence
 * @param mode as written
 * @param wide whether the field is a long or a double
 */
public record SharedAccess(
    List<Site> sites, Kind kind, String verb, String field, AccessMode mode, boolean wide) {

  /** What decides which modes there are. */
  public enum Kind {
    LOAD,
    STORE,
    UPDATE,
    FENCE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Site site() {
    return sites.get(0);
  }

  /** Such as "store to Node.next". */
  public String description() {
    return switch (kind) {
      case LOAD -> "load of " + field;
      case STORE -> "store to " + field;
      case UPDATE -> verb + " on " + field;
      case FENCE -> "fence";
    };
  }

  /** The modes one step below {@code from}. An update is always at least opaque. */
  public List<AccessMode> below(AccessMode from) {
    return switch (from) {
      case VOLATILE ->
          switch (kind) {
            case LOAD -> List.of(ACQUIRE);
            case STORE -> List.of(RELEASE);
            case UPDATE, FENCE -> List.of(ACQUIRE, RELEASE);
          };
      case ACQUIRE, RELEASE -> List.of(kind == Kind.FENCE ? PLAIN : OPAQUE);
      case OPAQUE -> kind == Kind.UPDATE ? List.of() : List.of(PLAIN);
      case PLAIN -> List.of();
    };
  }

  /** A mode's name; a fence is "full" where an access is volatile, and "none" where plain. */
  public String nameOf(AccessMode chosen) {
    if (kind == Kind.FENCE && (chosen == VOLATILE || chosen == PLAIN)) {
      return chosen == VOLATILE ? "full" : "none";
    }
    return chosen.id();
  }

  /** The {@code VarHandle} method that makes this access in the given mode. */
  public String methodFor(AccessMode chosen) {
    if (kind == Kind.FENCE) {
      return chosen == PLAIN ? "" : nameOf(chosen) + "Fence";
    }
    if (chosen == (kind == Kind.UPDATE ? VOLATILE : PLAIN)) {
      return verb;
    }
    if (kind == Kind.UPDATE && chosen == OPAQUE) {
      return verb + "Plain";
    }
    String base = verb.equals("compareAndSet") ? "compareAndExchange" : verb;
    return base + chosen.name().charAt(0) + chosen.id().substring(1);
  }
}
