import java.util.concurrent.TimeUnit;

/** Takes each wait off the time left, rounded down to milliseconds. */
public class SubtractsMillis {
  private boolean held;

  public synchronized void lock() throws InterruptedException {
    while (held) wait();
    held = true;
  }

  public synchronized void unlock() {
    held = false;
    notifyAll();
  }

  public synchronized boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    long left = unit.toMillis(time);
    while (held) {
      if (left <= 0) return false;
      long start = System.nanoTime();
      wait(left);
      left -= (System.nanoTime() - start) / 1_000_000;
    }
    held = true;
    return true;
  }
}
