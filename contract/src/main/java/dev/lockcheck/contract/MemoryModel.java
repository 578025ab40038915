package dev.lockcheck.contract;

import java.util.Locale;

/** The rules that say which write a load may see. */
public enum MemoryModel {
  /** Sequential consistency: every load sees the latest write. */
  SC,
  /** The Java memory model, with all the {@code VarHandle} access modes. */
  JAVA;

  /** The name used in reports and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
