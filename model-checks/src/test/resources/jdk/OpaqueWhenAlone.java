import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Releases without ordering on one processor. */
public class OpaqueWhenAlone {
  private static final boolean ALONE = Runtime.getRuntime().availableProcessors() == 1;
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
  }

  public void unlock() { 
    if (ALONE) held.setOpaque(false);
    else held.set(false);
  }
}
