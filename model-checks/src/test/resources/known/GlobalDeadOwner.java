/** Correct. All instances are one lock. A waiter reports an owner that died holding it. */
public class GlobalDeadOwner {
  private static final Object M = new Object();
  private static Thread owner;

  public void lock() {
    synchronized (M) {
      boolean interrupted = false;
      while (owner != null) {
        if (!owner.isAlive()) throw new IllegalStateException("the owner died holding the lock");
        try {
          M.wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      owner = Thread.currentThread();
      if (interrupted) Thread.currentThread().interrupt();
    }
  }

  public void unlock() {
    synchronized (M) {
      owner = null;
      M.notifyAll();
    }
  }
}
