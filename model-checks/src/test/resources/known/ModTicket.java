import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Compares tickets by size, though they start again at 100. */
class ModTicket {
  final AtomicInteger next = new AtomicInteger();
  volatile int serving;

  public void lock() {
    int t = next.getAndUpdate(x -> (x + 1) % 100);
    while (serving < t) Thread.yield();
  }

  public void unlock() {
    serving = (serving + 1) % 100;
  }
}
