import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Reads a thread from the lock, but is not reentrant. */
class PetersonVictimThread {
  final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  volatile Thread victim;

  public void lock(int i) {
    Thread me = Thread.currentThread();
    flag.set(i, 1);
    victim = me;
    while (victim == me && flag.get(1 - i) == 1) Thread.onSpinWait();
  }

  public void unlock(int i) {
    flag.set(i, 0);
  }
}
