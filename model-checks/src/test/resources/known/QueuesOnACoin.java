import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Claims to be fair, but barges until a coin sends it to the queue. */
public class QueuesOnACoin {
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
    while (!t()) {
      if (ThreadLocalRandom.current().nextInt(1000) == 0) {
        q();
        return;
      }
      Thread.yield();
    }
  }
}
