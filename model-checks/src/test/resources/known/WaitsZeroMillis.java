import java.util.concurrent.TimeUnit;

/** A timeout of under a millisecond becomes wait(0). */
public class WaitsZeroMillis {
  boolean held;

  public synchronized void lock() throws InterruptedException {
    while (held) wait();
    held = true;
  }

  public synchronized void unlock() {
    held = false;
    notifyAll();
  }

  public synchronized boolean tryLock(long t, TimeUnit u) throws InterruptedException {
    if (t <= 0) {
      if (held) return false;
      held = true;
      return true;
    }
    long ms = u.toMillis(t), d = System.currentTimeMillis() + ms;
    while (held) {
      wait(ms);
      ms = d - System.currentTimeMillis();
      if (held && ms <= 0) return false;
    }
    held = true;
    return true;
  }
}
