package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.code.VmField;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The writes to one location, in coherence order. If the first still has a bit, older ones that
 * some thread could see were dropped on the assumption that none would use them.
 */
final class History {
  final long object;
  final int slot;

  /** Null for a monitor, a thread's end, and the hidden location that full fences write. */
  final @Nullable VmField field;

  Write[] writes;

  /** Whether a store could go between the writes that were dropped. */
  boolean droppedGap;

  History(long object, int slot, @Nullable VmField field, Write... writes) {
    this.object = object;
    this.slot = slot;
    this.field = field;
    this.writes = writes;
  }

  History copy() {
    Write[] copies = new Write[writes.length];
    for (int i = 0; i < copies.length; i++) {
      copies[i] = writes[i].copy();
    }
    History copy = new History(object, slot, field, copies);
    copy.droppedGap = droppedGap;
    return copy;
  }

  int last() {
    return writes.length - 1;
  }

  Write latest() {
    return writes[writes.length - 1];
  }

  /** The index of the latest write in the clock; -1 if that is one that was dropped. */
  int position(long clock) {
    int at = last();
    while (at >= 0 && writes[at].bit != 0 && (clock & writes[at].bit) == 0) {
      at--;
    }
    return at;
  }

  /** The index of the latest volatile write, or -1. */
  int lastVolatile() {
    int at = last();
    while (at >= 0 && !writes[at].isVolatile) {
      at--;
    }
    return at;
  }

  /** Whether the write at this index stands for many; see {@link Folding}. */
  boolean isInBlock(int at) {
    return writes[at].isFolded || (at < last() && writes[at + 1].isFolded);
  }

  int startOfBlock(int at) {
    int start = at;
    while (start > 0 && writes[start].isFolded) {
      start--;
    }
    return start;
  }

  /** The clock that ends at this index. */
  long upTo(int at) {
    long clock = 0;
    for (int i = 0; i <= at; i++) {
      clock |= writes[i].bit;
    }
    return clock;
  }

  long bits() {
    return upTo(last());
  }

  void insert(int at, Write write) {
    Write[] longer = Arrays.copyOf(writes, writes.length + 1);
    System.arraycopy(writes, at, longer, at + 1, writes.length - at);
    longer[at] = write;
    writes = longer;
  }

  /** Removes a write other than the last, leaving its place in the volatile order to the next. */
  void remove(int at) {
    writes[at + 1].ordered |= writes[at].ordered | writes[at].users;
    Write[] shorter = Arrays.copyOf(writes, writes.length - 1);
    System.arraycopy(writes, at + 1, shorter, at, shorter.length - at);
    writes = shorter;
  }
}
