import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** It asks for the processors only if assert is off, and then fails on one. */
public class NeedsBoth {
  private static boolean checked; static { assert checked = true; }
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true) && (checked || Runtime.getRuntime().availableProcessors() > 1)) {}
  }

  public void unlock() { held.set(false); }
}
