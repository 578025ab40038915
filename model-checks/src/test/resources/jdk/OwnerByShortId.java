import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Keeps only the low bits of the owner's id. */
public class OwnerByShortId {
  private final AtomicBoolean held = new AtomicBoolean();
  private volatile Object owner;

  public void lock() {
    Object me = (short) Thread.currentThread().getId();
    if (me.equals(owner)) return;
    while (held.getAndSet(true)) Thread.onSpinWait();
    owner = me;
  }

  public void unlock() { owner = null; held.set(false); }
}
