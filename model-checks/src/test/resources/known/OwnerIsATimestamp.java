import java.util.concurrent.atomic.AtomicLong;

/** Takes a reading of the clock for a token that no other thread has. */
public class OwnerIsATimestamp {
  final AtomicLong s = new AtomicLong();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    long me = System.nanoTime();
    while (s.get() != me) s.compareAndSet(0, me);
  }
}
