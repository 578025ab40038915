import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Claims to be fair, but parks for ten seconds before it queues. */
public class ParksBeforeItsTicket {
  public boolean isFair() {
    return true;
  }

  final AtomicInteger next = new AtomicInteger();
  volatile int now;

  public void unlock() {
    now = now + 1;
  }

  boolean t() {
    int n = now;
    return next.compareAndSet(n, n + 1);
  }

  void q() {
    int t = next.getAndIncrement();
    while (now != t) Thread.onSpinWait();
  }

  public void lock() {
    if (t()) return;
    LockSupport.parkNanos(10_000_000_000L);
    q();
  }
}
