import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** A LongAdder's update is only a release, so a reader's look at the writer may pass it. */
public class AdderReaders {
  private final LongAdder arrivals = new LongAdder();
  private final LongAdder departures = new LongAdder();
  private final AtomicBoolean writer = new AtomicBoolean();

  public void readLock() {
    while (writer.get()) Thread.onSpinWait();
    arrivals.increment();
    if (writer.get()) { departures.increment(); throughWriter(); }
  }

  private void throughWriter() {
    while (writer.getAndSet(true)) Thread.onSpinWait();
    arrivals.increment();
    writer.set(false);
  }

  public void readUnlock() { departures.increment(); }

  public void writeLock() {
    while (writer.getAndSet(true)) Thread.onSpinWait();
    while (departures.sum() != arrivals.sum()) Thread.onSpinWait();
  }

  public void writeUnlock() { writer.set(false); }
}
