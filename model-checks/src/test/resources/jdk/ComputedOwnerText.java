import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Equal strings that are computed apart are two objects, so the release fails. */
public class ComputedOwnerText {
  private final AtomicReference<String> owner = new AtomicReference<>();

  private static String me() { return "thread " + Thread.currentThread().getId(); }

  public void lock() { while (!owner.compareAndSet(null, me())) Thread.onSpinWait(); }

  public void unlock() { owner.compareAndSet(me(), null); }
}
