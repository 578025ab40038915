package dev.lockcheck.stress.litmus;

import dev.lockcheck.stress.harness.WatchedHandle;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A critical section that notices company. It is atomic, so it tests exclusion and nothing else.
 */
final class Room {
  private final AtomicInteger inside = new AtomicInteger();

  /** Goes in and out, and returns whether nobody else was there. */
  boolean visitAlone() {
    boolean aloneOnEntry = inside.incrementAndGet() == 1;
    boolean aloneOnExit = inside.decrementAndGet() == 0;
    return aloneOnEntry && aloneOnExit;
  }

  /** Makes a visit under the lock. */
  boolean visitAlone(WatchedHandle handle) {
    handle.lock();
    boolean alone = visitAlone();
    handle.unlock();
    return alone;
  }
}
