import java.util.concurrent.atomic.AtomicInteger;

/**
 * Its back-off overflows after 21 million spins, which is too many to replay and too few to excuse.
 */
public class OverflowsInSeconds {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    int b = 0;
    while (!s.compareAndSet(0, 1)) {
      b += 100;
      if (b < 0) throw new IllegalStateException();
    }
  }
}
