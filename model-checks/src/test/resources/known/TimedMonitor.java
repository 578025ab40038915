import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** The usual timed wait on a monitor. */
class TimedMonitor {
  boolean held;

  public synchronized void lock() throws InterruptedException {
    while (held) wait();
    held = true;
  }

  public synchronized boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    long end = System.currentTimeMillis() + u.toMillis(t);
    while (held) {
      long left = end - System.currentTimeMillis();
      if (left <= 0) return false;
      wait(left);
    }
    held = true;
    return true;
  }

  public synchronized void unlock() {
    held = false;
    notifyAll();
  }
}
