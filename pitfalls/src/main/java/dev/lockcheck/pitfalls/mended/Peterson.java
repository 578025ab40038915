package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Peterson's lock (1981) for threads 0 and 1. Volatile accesses keep its stores before its loads.
 */
public final class Peterson {
  private final AtomicIntegerArray wants = new AtomicIntegerArray(2);
  private final AtomicInteger victim = new AtomicInteger();

  public void lock(int id) {
    wants.set(id, 1);
    victim.set(id);
    while (wants.get(1 - id) == 1 && victim.get() == id) {
      Thread.onSpinWait();
    }
  }

  public void unlock(int id) {
    wants.set(id, 0);
  }
}
