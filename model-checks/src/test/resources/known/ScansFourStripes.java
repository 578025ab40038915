import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Has a stripe for each processor, of which its writer looks at four. */
public class ScansFourStripes {
  final int n = Runtime.getRuntime().availableProcessors();
  final AtomicIntegerArray slot = new AtomicIntegerArray(n);
  final AtomicBoolean writer = new AtomicBoolean();

  int mine() {
    long id = Thread.currentThread().getId();
    return (int) (id % n);
  }

  public void readLock() {
    while (true) {
      slot.incrementAndGet(mine());
      if (!writer.get()) return;
      readUnlock();
      while (writer.get()) Thread.onSpinWait();
    }
  }

  public void readUnlock() {
    slot.decrementAndGet(mine());
  }

  public void writeLock() {
    while (!writer.compareAndSet(false, true)) Thread.onSpinWait();
    for (int i = 0; i < Math.min(n, 4); i++) while (slot.get(i) != 0) Thread.onSpinWait();
  }

  public void writeUnlock() {
    writer.set(false);
  }
}
