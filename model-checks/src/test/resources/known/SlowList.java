import java.util.concurrent.atomic.*;

/** Correct. A waiter notes once, on its 1000th spin, that it was slow. */
public class SlowList {
  record Note(Note earlier) {}

  private final AtomicBoolean held = new AtomicBoolean();
  private volatile Note slow;

  public void lock() {
    long n = 0;
    while (!held.compareAndSet(false, true)) if (++n == 1000) slow = new Note(slow);
  }

  public void unlock() {
    held.set(false);
  }
}
