/** Never notifies, as its waiters wake by themselves. */
public class Polling {
  private boolean held;

  public synchronized void lock() throws InterruptedException {
    while (held) {
      wait(1);
    }
    held = true;
  }

  public synchronized boolean tryLock() {
    if (held) {
      return false;
    }
    held = true;
    return true;
  }

  public synchronized void unlock() {
    held = false;
  }
}
