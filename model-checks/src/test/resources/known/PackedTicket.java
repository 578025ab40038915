import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Its packed counters carry into each other after 65,536 uses. */
class PackedTicket {
  final AtomicInteger s = new AtomicInteger();

  public void lock() {
    int t = s.getAndAdd(1 << 16) >>> 16;
    while ((s.get() & 0xffff) != t) Thread.yield();
  }

  public void unlock() {
    s.incrementAndGet();
  }
}
