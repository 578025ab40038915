package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Sees whether a store can linger: whether its thread may go on to wait, or leave the lock's code,
 * before its next release. The explorer lets every store arrive in the end, but Java promises that
 * of no plain store, so one that can linger must stay opaque.
 */
final class Publication implements Watcher {
  private static final int SETTLED = 0;
  private static final int PENDING = 1;

  private final SharedAccess store;
  private boolean canLinger;

  Publication(SharedAccess store) {
    this.store = store;
  }

  boolean canLinger() {
    return canLinger;
  }

  @Override
  public int next(int progress, Event event) {
    Event.Detail access = event.access();
    if (event.site() != null && store.sites().contains(event.site())) {
      return PENDING;
    }
    if (progress == SETTLED || (access != null && releases(event.kind(), access.mode()))) {
      return SETTLED;
    }
    canLinger |=
        access == null || (event.kind() != Event.Kind.STORE && access.mode() != AccessMode.PLAIN);
    return PENDING;
  }

  private static boolean releases(Event.Kind kind, AccessMode mode) {
    return (mode == AccessMode.RELEASE || mode == AccessMode.VOLATILE)
        && kind != Event.Kind.LOAD
        && kind != Event.Kind.CAS_FAILED
        && kind != Event.Kind.FENCE;
  }

  @Override
  public @Nullable String outcome(int[] progress) {
    return null;
  }
}
