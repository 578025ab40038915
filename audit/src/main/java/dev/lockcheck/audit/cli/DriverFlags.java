package dev.lockcheck.audit.cli;

import dev.lockcheck.contract.driver.DriverOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to drive a lock whose shape is not found automatically. */
final class DriverFlags {
  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "Only this class. With no PATH, a class of the JDK or of --classpath.")
  private @Nullable String className;

  @Option(
      names = "--new",
      paramLabel = "EXPRESSION",
      description = "Java that creates the lock, such as 'new MyLock(threads, 100)'.")
  private @Nullable String constructor;

  @Option(names = "--lock", paramLabel = "METHOD", description = "The method that takes the lock.")
  private @Nullable String lock;

  @Option(names = "--unlock", paramLabel = "METHOD", description = "The method that releases it.")
  private @Nullable String unlock;

  @Option(names = "--try-lock", paramLabel = "METHOD", description = "The method that attempts it.")
  private @Nullable String tryLock;

  @Option(names = "--read-lock", paramLabel = "METHOD", description = "Takes the read side.")
  private @Nullable String readLock;

  @Option(names = "--read-unlock", paramLabel = "METHOD", description = "Releases the read side.")
  private @Nullable String readUnlock;

  DriverOptions options() {
    return new DriverOptions(className, constructor, lock, unlock, tryLock, readLock, readUnlock);
  }
}
