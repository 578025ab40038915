package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Anderson;
import java.util.concurrent.atomic.AtomicInteger;

/** Only the reference to the array is volatile. Its elements are plain, and order nothing. */
@Pitfall(
    breaks = "visibility",
    alsoBreaks = {"progress", "exclusion"},
    memory = "java",
    threads = 2,
    caughtBy = "explorer",
    mended = Anderson.class)
public final class VolatileArrayReference {
  private volatile int[] open = {1, 0, 0, 0};
  private final AtomicInteger next = new AtomicInteger();

  public int lock() {
    int slot = next.getAndIncrement() & 3;
    while (open[slot] == 0) {}
    return slot;
  }

  public void unlock(int slot) {
    open[slot] = 0;
    open[(slot + 1) & 3] = 1;
  }
}
