package dev.lockcheck.audit.cli;

import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bound a search of a lock. */
final class SearchOptions {
  /** Threads are named by letter. */
  private static final int MOST_THREADS = 26;

  private static final int MOST_ROUNDS = 1000;

  enum Expectation {
    FIFO
  }

  @Option(
      names = "--memory",
      paramLabel = "java|sc",
      description = "The Java memory model, or sequential consistency. Default: java.")
  private @Nullable MemoryModel memory;

  @Option(names = "--threads", paramLabel = "N", description = "Threads that contend. Default: 3.")
  private @Nullable Integer threads;

  @Option(names = "--rounds", paramLabel = "K", description = "Acquisitions by each. Default: 2.")
  private @Nullable Integer rounds;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each engine on each lock, as in 90s or 5m. Default: 60s.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--expect",
      paramLabel = "fifo",
      description = "Make overtaking a finding, even if the lock has no isFair().")
  private @Nullable Expectation expectation;

  boolean namesMemory() {
    return memory != null;
  }

  /** The defaults, with whatever the user gave in their place. */
  Settings apply(Settings defaults) {
    return defaults
        .withMemory(Objects.requireNonNullElse(memory, defaults.memory()))
        .withBounds(
            within(
                "--threads",
                Objects.requireNonNullElse(threads, defaults.threads()),
                2,
                MOST_THREADS),
            within(
                "--rounds", Objects.requireNonNullElse(rounds, defaults.rounds()), 1, MOST_ROUNDS))
        .withTimeLimit(Objects.requireNonNullElse(timeLimit, defaults.timeLimit()))
        .withExpectFifo(expectation == Expectation.FIFO);
  }

  private static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          "%s must be from %s to %s, not %s.".formatted(option, least, most, value));
    }
    return value;
  }
}
