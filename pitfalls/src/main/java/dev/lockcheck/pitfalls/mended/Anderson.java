package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Anderson's array lock (1990) for up to four threads, with volatile accesses to each slot. */
public final class Anderson {
  private final AtomicIntegerArray open = new AtomicIntegerArray(new int[] {1, 0, 0, 0});
  private final AtomicInteger next = new AtomicInteger();

  public int lock() {
    int slot = next.getAndIncrement() & 3;
    while (open.get(slot) == 0) {}
    return slot;
  }

  public void unlock(int slot) {
    open.set(slot, 0);
    open.set((slot + 1) & 3, 1);
  }
}
