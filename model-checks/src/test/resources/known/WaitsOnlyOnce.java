import java.util.concurrent.TimeUnit;

/** Takes any return from wait for the timeout. */
public class WaitsOnlyOnce {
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
    if (held) unit.timedWait(this, time);
    if (held) return false;
    held = true;
    return true;
  }
}
