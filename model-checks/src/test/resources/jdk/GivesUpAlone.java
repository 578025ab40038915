import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Does not spin on one processor, and forgets to wait in another way. */
public class GivesUpAlone {
  private static final boolean SPINS = Runtime.getRuntime().availableProcessors() > 1;
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true) && SPINS) Thread.onSpinWait();
  }

  public void unlock() { held.set(false); }
}
