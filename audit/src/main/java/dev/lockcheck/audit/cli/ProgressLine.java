package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.report.Words;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** One line of status that rewrites itself on a terminal, and is silent anywhere else. */
final class ProgressLine implements Consumer<String>, AutoCloseable {
  /** A line that wraps cannot be erased. */
  private static final int WIDTH = 79;

  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private boolean active;
  private boolean shown;

  ProgressLine(PrintWriter err, boolean terminal) {
    this.err = err;
    this.active = terminal;
  }

  @Override
  public synchronized void accept(String status) {
    if (active) {
      String line = Words.oneLine(status);
      err.print(ERASE + line.substring(0, Math.min(WIDTH, line.length())));
      err.flush();
      shown = true;
    }
  }

  @Override
  public synchronized void close() {
    if (shown) {
      err.print(ERASE);
      err.flush();
    }
    active = false;
  }
}
