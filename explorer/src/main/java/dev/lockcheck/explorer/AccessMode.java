package dev.lockcheck.explorer;

import java.util.Locale;

/** The strength of an access, or of a fence, where volatile is a full fence and plain is none. */
public enum AccessMode {
  PLAIN,
  OPAQUE,
  ACQUIRE,
  RELEASE,
  VOLATILE;

  /** The name used in prose. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
