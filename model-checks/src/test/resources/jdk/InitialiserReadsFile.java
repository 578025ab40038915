import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** What its initialiser does cannot be followed, whatever it catches. */
public class InitialiserReadsFile {
  static {
    try {
      new java.io.FileInputStream("tuning").close();
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() { while (held.getAndSet(true)) Thread.onSpinWait(); }

  public void unlock() { held.set(false); }
}
