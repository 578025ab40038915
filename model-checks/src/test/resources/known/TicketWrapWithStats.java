import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** A stored time must not hide that its tickets wrap. */
class TicketWrapWithStats {
  final AtomicInteger next = new AtomicInteger();
  volatile int serving;
  long since;

  public void lock() {
    int t = next.getAndIncrement();
    while (serving < t) Thread.yield();
    since = System.nanoTime();
  }

  public void unlock() {
    serving++;
  }
}
