import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Only ConcurrentHashMap reads hash codes and the number of processors. */
public class MapOfHolders {
  private final Map<Thread, Boolean> holders = new ConcurrentHashMap<>();
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
    holders.put(Thread.currentThread(), true);
  }

  public void unlock() { holders.remove(Thread.currentThread()); held.set(false); }
}
