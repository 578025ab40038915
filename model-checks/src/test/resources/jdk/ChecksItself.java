import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Reads two aspects, and is right in all four environments. */
public class ChecksItself {
  private static final boolean SPINS = Runtime.getRuntime().availableProcessors() > 1;
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) if (SPINS) Thread.onSpinWait(); else Thread.yield();
  }

  public void unlock() { assert held.get(); held.set(false); }
}
