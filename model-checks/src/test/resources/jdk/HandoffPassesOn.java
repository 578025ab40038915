import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** An interrupted waiter that finds itself granted the lock passes it on. */
public class HandoffPassesOn {
  private final ArrayDeque<boolean[]> queue = new ArrayDeque<>();
  private boolean locked;

  public synchronized void lock() throws InterruptedException {
    if (!locked) { locked = true; return; }
    boolean[] granted = {false};
    queue.add(granted);
    try {
      while (!granted[0]) wait();
    } catch (InterruptedException e) {
      if (granted[0]) unlock(); else queue.remove(granted);
      throw e;
    }
  }

  public synchronized void unlock() {
    boolean[] next = queue.poll();
    if (next == null) locked = false; else { next[0] = true; notifyAll(); }
  }
}
