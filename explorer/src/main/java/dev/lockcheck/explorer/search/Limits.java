package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.state.LimitReached;

/** Ends a search that runs out of time, memory or states, and reports its progress meanwhile. */
final class Limits {
  private static final long REPORT_NANOS = 250_000_000;

  private final Query query;
  private final long started;
  private final long allowedNanos;
  private final long stateLimit;
  private long lastReport = System.nanoTime();
  private long states;
  private int ticks;
  private boolean ranOut;

  Limits(Query query) {
    this.started = System.nanoTime();
    this.stateLimit = query.stateLimit();
    this.query = query;
    this.allowedNanos =
        Math.min(query.timeLimit().toMillis(), Long.MAX_VALUE / 1_000_000) * 1_000_000;
  }

  long states() {
    return states;
  }

  long elapsedMillis() {
    return (System.nanoTime() - started) / 1_000_000;
  }

  /** Whether time or memory has run out. */
  boolean ranOut() {
    return ranOut;
  }

  /** Whether it would be of no use to search again in another way. */
  boolean isUsedUp() {
    return ranOut || states > stateLimit;
  }

  void stored(long count) {
    states = count;
    if (count > stateLimit) {
      throw new LimitReached("the limit of " + stateLimit + " states was reached");
    }
  }

  /** Is called for every step; one that ran a long loop looks at the clock at once. */
  void tick(boolean wasLong) {
    if (++ticks % 64 != 0 && !wasLong) {
      return;
    }
    long now = System.nanoTime();
    if (now - started > allowedNanos || Thread.currentThread().isInterrupted()) {
      ranOut = true;
      throw new LimitReached("the time limit was reached");
    }
    if (now - lastReport > REPORT_NANOS) {
      lastReport = now;
      query.progress().accept(states);
      checkMemory();
    }
  }

  /** Stops well before the heap is full, where the collector would take all the time. */
  private void checkMemory() {
    if (usedShare() > 0.9) {
      System.gc();
      if (usedShare() > 0.7) {
        throw new LimitReached(outOfMemory());
      }
    }
  }

  /** Notes that memory has run out, and says so. */
  String outOfMemory() {
    ranOut = true;
    return "the memory limit of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB was reached";
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
