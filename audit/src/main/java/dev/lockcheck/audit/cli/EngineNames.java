package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.run.Engines;
import java.util.Iterator;
import java.util.stream.Stream;

/** The words that {@code --engine} takes, for help and shell completion. */
final class EngineNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Stream.concat(Engines.NAMES.stream(), Stream.of("all")).iterator();
  }
}
