package dev.lockcheck.audit.report;

import java.util.Optional;

/** Finds the source that a schedule's lines refer to. */
@FunctionalInterface
public interface SourceText {
  /** The text of the file with this simple name; empty if it is not known for certain. */
  Optional<String> of(String file);
}
