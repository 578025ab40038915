package dev.lockcheck.audit.input;

import dev.lockcheck.contract.BadInputException;

/** The sizes past which input is refused before it is read. */
final class Limits {
  static final int SOURCE_MIB = 2;
  static final int ALL_SOURCES_MIB = 32;
  static final int CLASS_MIB = 16;
  static final int ALL_CLASSES_MIB = 128;
  static final int SOURCE_FILES = 5_000;
  static final int FOLDER_ENTRIES = 100_000;

  private Limits() {}

  static void requireSize(Object what, long bytes, int mib) {
    if (bytes > (long) mib << 20) {
      throw new BadInputException(
          what + " is over the limit of " + mib + " MiB. Give only the lock's own files.");
    }
  }

  static void requireCount(Object where, int count, int limit, String things) {
    if (count > limit) {
      throw new BadInputException(
          where + " has more than " + limit + " " + things + ". Give only the lock's own files.");
    }
  }
}
