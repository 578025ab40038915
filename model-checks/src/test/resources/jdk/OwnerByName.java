import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Takes a thread of the same name for the owner. */
public class OwnerByName {
  private final AtomicBoolean held = new AtomicBoolean();
  private volatile Object owner;

  public void lock() {
    Object me = Thread.currentThread().getName();
    if (me.equals(owner)) return;
    while (held.getAndSet(true)) Thread.onSpinWait();
    owner = me;
  }

  public void unlock() { owner = null; held.set(false); }
}
