package dev.lockcheck.explorer.code;

/** Whose code a class is. */
public enum Origin {
  /** The code being checked. */
  USER,
  JDK,
  /** The explorer's stand-ins for parts of the JDK. */
  FLOOR,
  /** Lambda classes, drivers and the like, which have no source. */
  GENERATED,
  HARNESS
}
