import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Readers whose ids agree modulo 11 share a flag. */
public class SlotsModuloEleven {
  final int n = 11;
  final AtomicIntegerArray slot = new AtomicIntegerArray(n);
  final AtomicBoolean writer = new AtomicBoolean();

  int mine() {
    long id = Thread.currentThread().getId();
    return (int) (id % n);
  }

  public void readLock() {
    while (true) {
      slot.set(mine(), 1);
      if (!writer.get()) return;
      readUnlock();
      while (writer.get()) Thread.onSpinWait();
    }
  }

  public void readUnlock() {
    slot.set(mine(), 0);
  }

  public void writeLock() {
    while (!writer.compareAndSet(false, true)) Thread.onSpinWait();
    for (int i = 0; i < n; i++) while (slot.get(i) != 0) Thread.onSpinWait();
  }

  public void writeUnlock() {
    writer.set(false);
  }
}
