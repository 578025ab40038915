import java.util.concurrent.TimeUnit;

/** Splits the time left into parts, which are never both zero. */
public class SplitsItsWait {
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
    long deadline = System.nanoTime() + unit.toNanos(time);
    while (held) {
      long left = deadline - System.nanoTime();
      if (left <= 0) return false;
      wait(left / 1_000_000, (int) (left % 1_000_000));
    }
    held = true;
    return true;
  }
}
