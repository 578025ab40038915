package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Peterson;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Acquire and release let a load pass an earlier store, so each thread can miss the other's flag.
 */
@Pitfall(
    breaks = "exclusion",
    alsoBreaks = "visibility",
    memory = "java",
    threads = 2,
    caughtBy = "explorer",
    mended = Peterson.class)
public final class PetersonAcquireRelease {
  private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
  private final AtomicInteger victim = new AtomicInteger();

  public void lock(int id) {
    wants.setRelease(id, 1);
    victim.setRelease(id);
    while (wants.getAcquire(1 - id) == 1 && victim.getAcquire() == id) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    wants.setRelease(id, 0);
  }
}
