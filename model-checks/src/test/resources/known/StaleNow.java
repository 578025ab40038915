import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Its timed tryLock never reads the clock again. */
class StaleNow {
  final AtomicBoolean b = new AtomicBoolean();

  public void lock() {
    while (!b.compareAndSet(false, true)) Thread.onSpinWait();
  }

  public boolean tryLock(long t, TimeUnit u) {
    long now = System.nanoTime();
    long end = now + u.toNanos(t);
    while (now < end) {
      if (b.compareAndSet(false, true)) return true;
      Thread.onSpinWait();
    }
    return false;
  }

  public void unlock() {
    b.set(false);
  }
}
