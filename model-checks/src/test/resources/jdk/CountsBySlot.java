import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Threads whose ids collide overrun their slot, which no note may excuse. */
public class CountsBySlot {
  private final AtomicIntegerArray users = new AtomicIntegerArray(4);
  private final boolean[] room = new boolean[1];
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    int slot = (int) (Thread.currentThread().getId() & 3);
    room[users.getAndIncrement(slot)] = true;
    while (held.getAndSet(true)) Thread.onSpinWait();
    users.decrementAndGet(slot);
  }

  public void unlock() { held.set(false); }
}
