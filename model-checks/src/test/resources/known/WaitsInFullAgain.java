import java.util.concurrent.TimeUnit;

/** Waits for the whole timeout again after each wake-up. */
public class WaitsInFullAgain {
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
      if (deadline - System.nanoTime() <= 0) return false;
      unit.timedWait(this, time);
    }
    held = true;
    return true;
  }
}
