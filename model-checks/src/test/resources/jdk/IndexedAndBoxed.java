import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Its array has room for ids whose boxes are no longer shared. */
public class IndexedAndBoxed {
  private final boolean[] seen = new boolean[256];
  private volatile Long owner;
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    seen[(int) Thread.currentThread().getId()] = true;
    while (held.getAndSet(true)) Thread.onSpinWait();
    owner = Thread.currentThread().getId();
  }

  public void unlock() { Long me = Thread.currentThread().getId(); if (owner == me) held.set(false); }
}
