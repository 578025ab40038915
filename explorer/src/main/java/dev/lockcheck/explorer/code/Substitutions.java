package dev.lockcheck.explorer.code;

import java.util.List;
import java.util.Map;

/** Which JDK classes are not taken as they are. All names are internal names. */
public interface Substitutions {
  /** For each class that is replaced whole, its stand-in. */
  Map<String, String> standIns();

  /** The classes whose static {@code mPatch} replaces this one's {@code m}, the receiver first. */
  List<String> patchesOf(String className);

  /** Whether the class keeps its place in the hierarchy but none of its fields or bytecode. */
  boolean isOpaque(String className);

  /** Whether calls into the class do nothing, as with logging. It need not exist. */
  boolean isSilent(String className);
}
