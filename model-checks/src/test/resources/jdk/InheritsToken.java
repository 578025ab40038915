import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Threads inherit the token of the one that made the lock, and so all look like its owner. */
public class InheritsToken {
  private final ThreadLocal<Object> token = new InheritableThreadLocal<>() {
    @Override protected Object initialValue() { return new Object(); }
  };
  private final AtomicReference<Object> owner = new AtomicReference<>();

  public InheritsToken() { token.get(); }

  public void lock() { while (owner.get() != token.get() && !owner.compareAndSet(null, token.get())) Thread.onSpinWait(); }

  public void unlock() { owner.set(null); }
}
