import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Takes a thread of the same hash code for the owner. */
public class OwnerByHash {
  private final AtomicBoolean held = new AtomicBoolean();
  private volatile Object owner;

  public void lock() {
    Object me = System.identityHashCode(Thread.currentThread());
    if (me.equals(owner)) return;
    while (held.getAndSet(true)) Thread.onSpinWait();
    owner = me;
  }

  public void unlock() { owner = null; held.set(false); }
}
