import java.util.concurrent.atomic.AtomicInteger;

/** Keeps the low byte of an id as the owner, with 0 for none. */
public class KeepsAByteOfItsId {
  final AtomicInteger s = new AtomicInteger();

  public void unlock() {
    s.set(0);
  }

  public void lock() {
    int me = (int) Thread.currentThread().getId() & 0xff;
    while (!s.compareAndSet(0, me)) Thread.onSpinWait();
  }
}
