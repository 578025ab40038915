import java.util.concurrent.atomic.AtomicReference;

/** Counts its holds, but asks whether it is the owner only after it has waited. */
public class FairReentrantByName {
  private final AtomicReference<Thread> owner = new AtomicReference<>();
  private int holds;

  public void lock() {
    while (!owner.compareAndSet(null, Thread.currentThread())) Thread.onSpinWait();
    if (owner.get() == Thread.currentThread()) holds++;
  }

  public void unlock() {
    if (--holds == 0) owner.set(null);
  }
}
