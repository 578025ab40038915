package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.AccessMode;

/** What an access or a fence orders. Acquiring applies to its read, releasing to its write. */
public enum Order {
  PLAIN(false, false, false, AccessMode.PLAIN),
  OPAQUE(false, false, false, AccessMode.OPAQUE),
  ACQUIRE(true, false, false, AccessMode.ACQUIRE),
  RELEASE(false, true, false, AccessMode.RELEASE),
  VOLATILE(true, true, true, AccessMode.VOLATILE),
  /** Like a volatile store, done as an update: granting a permit learns nothing from its taker. */
  GRANT(false, true, true, AccessMode.VOLATILE),
  /** Like a volatile load, done as an update. */
  TAKE(true, false, true, AccessMode.VOLATILE);

  public final boolean acquires;
  public final boolean releases;

  /** Whether it takes part in the order of volatile accesses. */
  public final boolean isVolatile;

  public final AccessMode mode;

  Order(boolean acquires, boolean releases, boolean isVolatile, AccessMode mode) {
    this.acquires = acquires;
    this.releases = releases;
    this.isVolatile = isVolatile;
    this.mode = mode;
  }

  public static Order of(AccessMode mode) {
    return valueOf(mode.name());
  }
}
