package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Site;
import java.util.HashMap;
import java.util.Map;

/** Access modes that take the place of those in the source. */
record Modes(Map<SharedAccess, AccessMode> changes) {
  static final Modes AS_WRITTEN = new Modes(Map.of());

  AccessMode of(SharedAccess access) {
    return changes.getOrDefault(access, access.mode());
  }

  Modes with(SharedAccess access, AccessMode mode) {
    Map<SharedAccess, AccessMode> more = new HashMap<>(changes);
    more.put(access, mode);
    return new Modes(Map.copyOf(more));
  }

  Map<Site, AccessMode> bySite() {
    Map<Site, AccessMode> modes = new HashMap<>();
    changes.forEach((access, mode) -> access.sites().forEach(site -> modes.put(site, mode)));
    return modes;
  }
}
