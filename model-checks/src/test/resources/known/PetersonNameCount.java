import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Peterson's lock, with ids from thread names and a counter to age. */
class PetersonNameCount {
  final AtomicIntegerArray flag = new AtomicIntegerArray(2);
  volatile int victim;
  long acquisitions;

  private int id() {
    return Integer.parseInt(Thread.currentThread().getName().substring(7));
  }

  public void lock() {
    int i = id();
    flag.set(i, 1);
    victim = i;
    while (flag.get(1 - i) == 1 && victim == i) Thread.onSpinWait();
    acquisitions++;
  }

  public void unlock() {
    flag.set(id(), 0);
  }
}
