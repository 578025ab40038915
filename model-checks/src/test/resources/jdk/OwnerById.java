import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Ids are unique, and boxes are compared by value. */
public class OwnerById {
  private final AtomicBoolean held = new AtomicBoolean();
  private volatile Object owner;
  private int reentries;

  public void lock() {
    Object me = Thread.currentThread().getId();
    if (me.equals(owner)) { reentries++; return; }
    while (held.getAndSet(true)) Thread.onSpinWait();
    owner = me;
  }

  public void unlock() {
    if (reentries > 0) { reentries--; return; }
    owner = null;
    held.set(false);
  }
}
