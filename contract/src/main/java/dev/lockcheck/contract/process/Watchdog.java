package dev.lockcheck.contract.process;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Starts a process, and ends it and its descendants when closed or when this JVM shuts down. */
final class Watchdog implements AutoCloseable {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

  /** Remembered as they appear, because an orphan can no longer be found from its ancestor. */
  private final Set<ProcessHandle> family = new LinkedHashSet<>();

  private final Thread hook = new Thread(this::endFamily, "lockcheck-watchdog");

  synchronized Process start(ProcessBuilder builder) throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw new IOException("lockcheck is shutting down", e);
    }
    Process child = builder.start();
    family.add(child.toHandle());
    return child;
  }

  synchronized void noteDescendants() {
    family.removeIf(member -> !member.isAlive());
    for (ProcessHandle member : List.copyOf(family)) {
      if (member.parent().filter(family::contains).isEmpty()) {
        member.descendants().forEach(family::add);
      }
    }
  }

  @Override
  public void close() {
    endFamily();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs too, and finds nothing left.
    }
  }

  private synchronized void endFamily() {
    noteDescendants();
    // Ancestors come first, so none lives to replace a child that it lost.
    family.forEach(ProcessHandle::destroyForcibly);
    long start = System.nanoTime();
    boolean interrupted = Thread.interrupted();
    while (family.stream().anyMatch(Watchdog::isRunning)
        && System.nanoTime() - start < PATIENCE_NANOS) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A dead process that nobody has reaped counts as alive, but has no command. Our own child loses
   * its command before it is gone, and this JVM is sure to reap it, so that one is waited for.
   */
  private static boolean isRunning(ProcessHandle process) {
    boolean ours = process.parent().equals(Optional.of(ProcessHandle.current()));
    return process.isAlive() && (ours || process.info().command().isPresent());
  }

  static void watchParent() {
    Optional<Long> parent = parentId();
    Thread watcher =
        new Thread(
            () -> {
              while (parentId().equals(parent)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500));
              }
              ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
              Runtime.getRuntime().halt(1);
            },
            "lockcheck-parent-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  private static Optional<Long> parentId() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid);
  }
}
