import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Marks each thread in an array that only small ids fit. */
public class IndexedById {
  private final boolean[] seen = new boolean[32];
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    seen[(int) Thread.currentThread().getId()] = true;
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public void unlock() { held.set(false); }
}
