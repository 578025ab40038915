package dev.lockcheck.contract;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * What an engine is asked to do.
 *
 * @param rounds acquisitions by each thread
 * @param timeLimit for all that one engine does on one lock
 * @param expectFifo whether overtaking is a finding even though the lock has no {@code isFair()}
 * @param workDirectory where an engine keeps files, such as those that let a user rerun it
 * @param progress takes a one-line status now and then, possibly from several threads
 */
public record Settings(
    MemoryModel memory,
    int threads,
    int rounds,
    Duration timeLimit,
    Effort effort,
    boolean expectFifo,
    Path workDirectory,
    Consumer<String> progress) {

  /** How many samples to take, and how far to push the bounds that the user does not set. */
  public enum Effort {
    QUICK,
    NORMAL,
    THOROUGH
  }

  /** The Java memory model, 3 threads with 2 acquisitions each, and a minute. */
  public static Settings defaults(Path workDirectory) {
    return new Settings(
        MemoryModel.JAVA,
        3,
        2,
        Duration.ofMinutes(1),
        Effort.NORMAL,
        false,
        workDirectory,
        line -> {});
  }

  public Settings withMemory(MemoryModel memory) {
    return new Settings(
        memory, threads, rounds, timeLimit, effort, expectFifo, workDirectory, progress);
  }

  public Settings withBounds(int threads, int rounds) {
    return new Settings(
        memory, threads, rounds, timeLimit, effort, expectFifo, workDirectory, progress);
  }

  public Settings withTimeLimit(Duration timeLimit) {
    return new Settings(
        memory, threads, rounds, timeLimit, effort, expectFifo, workDirectory, progress);
  }

  public Settings withEffort(Effort effort) {
    return new Settings(
        memory, threads, rounds, timeLimit, effort, expectFifo, workDirectory, progress);
  }

  public Settings withExpectFifo(boolean expectFifo) {
    return new Settings(
        memory, threads, rounds, timeLimit, effort, expectFifo, workDirectory, progress);
  }

  public Settings withProgress(Consumer<String> progress) {
    return new Settings(
        memory, threads, rounds, timeLimit, effort, expectFifo, workDirectory, progress);
  }
}
