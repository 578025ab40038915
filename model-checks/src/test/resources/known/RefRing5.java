import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Ageing must keep its ring of references in step with its counter. */
class RefRing5 {
  static final Object GO = new Object();
  final AtomicReferenceArray<Object> slots = new AtomicReferenceArray<>(5);
  final AtomicLong tail = new AtomicLong();
  int mine;

  RefRing5() {
    slots.set(0, GO);
  }

  public int lock() {
    int s = (int) (tail.getAndIncrement() % 5);
    while (slots.get(s) == null) Thread.onSpinWait();
    return s;
  }

  public void unlock(int s) {
    slots.set(s, null);
    slots.set((s + 1) % 5, GO);
  }
}
