package dev.lockcheck.locks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The read locks that one thread holds, once for each hold. A released lock is forgotten. */
final class ReadHolds {
  private static final ThreadLocal<ReadHolds> HOLDS = ThreadLocal.withInitial(ReadHolds::new);

  // Plain: confined to one thread.
  private @Nullable Object[] locks = new Object[2];
  private int size;

  private ReadHolds() {}

  static ReadHolds ofCurrentThread() {
    return HOLDS.get();
  }

  boolean contains(Object lock) {
    return indexOf(lock) >= 0;
  }

  void add(Object lock) {
    if (size == locks.length) {
      locks = Arrays.copyOf(locks, 2 * size);
    }
    locks[size++] = lock;
  }

  /** Removes one hold, and tells whether there was one. */
  boolean remove(Object lock) {
    int index = indexOf(lock);
    if (index < 0) {
      return false;
    }
    size--;
    locks[index] = locks[size];
    locks[size] = null;
    return true;
  }

  /** Searches from the end, since locks are usually released in reverse order. */
  private int indexOf(Object lock) {
    int index = size - 1;
    while (index >= 0 && locks[index] != lock) {
      index--;
    }
    return index;
  }
}
