import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Compares its read counters by size, which fails when they wrap. */
class ReadCountWraps {
  final AtomicInteger in = new AtomicInteger(), out = new AtomicInteger();
  final AtomicBoolean w = new AtomicBoolean();

  public void readLock() {
    while (!w.compareAndSet(false, true)) Thread.yield();
    in.incrementAndGet();
    w.set(false);
  }

  public void readUnlock() {
    out.incrementAndGet();
  }

  public void writeLock() {
    while (!w.compareAndSet(false, true)) Thread.yield();
    while (out.get() < in.get()) Thread.yield();
  }

  public void writeUnlock() {
    w.set(false);
  }
}
