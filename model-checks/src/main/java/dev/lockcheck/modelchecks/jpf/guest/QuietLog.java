package dev.lockcheck.modelchecks.jpf.guest;

import java.util.function.Supplier;
import java.util.logging.Level;

/** Stands in for {@code Logger}, with every level turned off. */
final class QuietLog {
  static QuietLog getLogger(String name) {
    return new QuietLog();
  }

  boolean isLoggable(Level level) {
    return false;
  }

  void log(Level level, String message) {}

  void log(Level level, String message, Object parameter) {}

  void log(Level level, String message, Throwable thrown) {}

  void severe(String message) {}

  void warning(String message) {}

  void info(String message) {}

  void fine(String message) {}

  void fine(Supplier<String> message) {}

  void finer(String message) {}

  void finest(String message) {}
}
