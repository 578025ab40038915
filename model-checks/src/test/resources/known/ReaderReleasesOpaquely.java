import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Read-write lock whose reader's release does not order its reads before the next writer. */
public class ReaderReleasesOpaquely {
  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(int[].class);
  private final int[] state = new int[1];

  public void lockRead() {
    int seen;
    do {
      seen = (int) CELL.getVolatile(state, 0);
    } while (seen < 0 || !CELL.compareAndSet(state, 0, seen, seen + 1));
  }

  public void unlockRead() {
    CELL.getAndAddAcquire(state, 0, -1);
  }

  public void lockWrite() {
    while (!CELL.compareAndSet(state, 0, 0, -1)) Thread.onSpinWait();
  }

  public void unlockWrite() {
    CELL.setRelease(state, 0, 0);
  }
}
