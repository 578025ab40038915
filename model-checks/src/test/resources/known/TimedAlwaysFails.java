import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Takes its timeout for a deadline. */
class TimedAlwaysFails {
  final AtomicBoolean b = new AtomicBoolean();

  public void lock() {
    while (!b.compareAndSet(false, true)) Thread.onSpinWait();
  }

  public boolean tryLock(long t, TimeUnit u) {
    long end = u.toNanos(t);
    while (System.nanoTime() < end) {
      if (b.compareAndSet(false, true)) return true;
    }
    return false;
  }

  public void unlock() {
    b.set(false);
  }
}
