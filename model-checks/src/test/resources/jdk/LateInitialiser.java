import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Only a thread that must wait uses the class that cannot be initialised. */
public class LateInitialiser {
  static class Tuning { static final int SPINS = Integer.parseInt("many"); }

  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() { while (held.getAndSet(true)) if (Tuning.SPINS > 0) Thread.onSpinWait(); }

  public void unlock() { held.set(false); }
}
