import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Reports an interrupt with an unchecked exception. */
class ThrowsOnInterrupt {
  boolean held;

  public synchronized void lock() {
    while (held)
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted while waiting for the lock");
      }
    held = true;
  }

  public synchronized void unlock() {
    held = false;
    notifyAll();
  }
}
