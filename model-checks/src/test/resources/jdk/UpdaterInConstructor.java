import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Its field is not volatile, so it cannot be constructed. */
public class UpdaterInConstructor {
  private int state;
  private final AtomicIntegerFieldUpdater<UpdaterInConstructor> word = AtomicIntegerFieldUpdater.newUpdater(UpdaterInConstructor.class, "state");

  public void lock() { while (!word.compareAndSet(this, 0, 1)) Thread.onSpinWait(); }

  public void unlock() { word.set(this, 0); }
}
