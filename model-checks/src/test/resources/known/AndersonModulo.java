import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Array lock whose index goes negative after 2^31 acquisitions. */
public class AndersonModulo {
  private final AtomicIntegerArray open = new AtomicIntegerArray(new int[] {1, 0, 0, 0, 0});
  private final AtomicInteger drawn = new AtomicInteger();

  public int lock() {
    int mine = drawn.getAndIncrement() % 5;
    while (open.get(mine) == 0) Thread.onSpinWait();
    return mine;
  }

  public void unlock(int mine) {
    open.set(mine, 0);
    open.set((mine + 1) % 5, 1);
  }
}
