/** Notifies only if it has counted a waiter. */
public class Monitor {
  private boolean held;
  private int waiters;

  public synchronized void lock() throws InterruptedException {
    while (held) {
      waiters++;
      wait();
      waiters--;
    }
    held = true;
  }

  public synchronized void unlock() {
    held = false;
    if (waiters > 0) {
      notifyAll();
    }
  }
}
