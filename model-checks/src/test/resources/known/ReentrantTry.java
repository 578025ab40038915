import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** The holder's tryLock succeeds without counting. */
class ReentrantTry {
  final AtomicReference<Thread> owner = new AtomicReference<>();
  int holds;

  public void lock() {
    Thread me = Thread.currentThread();
    if (owner.get() == me) {
      holds++;
      return;
    }
    while (!owner.compareAndSet(null, me)) Thread.onSpinWait();
    holds = 1;
  }

  public boolean tryLock() {
    Thread me = Thread.currentThread();
    if (owner.get() == me) return true;
    if (owner.compareAndSet(null, me)) {
      holds = 1;
      return true;
    }
    return false;
  }

  public void unlock() {
    if (owner.get() != Thread.currentThread()) throw new IllegalMonitorStateException();
    if (--holds == 0) owner.set(null);
  }
}
