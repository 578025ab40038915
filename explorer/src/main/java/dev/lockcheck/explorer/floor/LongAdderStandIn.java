package dev.lockcheck.explorer.floor;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Stands in for {@link java.util.concurrent.atomic.LongAdder}. Each addition may go to either of
 * two cells, so that, as in the real one, a sum is not a snapshot.
 */
class LongAdderStandIn {
  private final AtomicLong base = new AtomicLong();
  private final AtomicLong cell = new AtomicLong();

  public void add(long amount) {
    (Floor.isConcurrent() && Floor.choose(2) == 1 ? cell : base).getAndAdd(amount);
  }

  public void increment() {
    add(1);
  }

  public void decrement() {
    add(-1);
  }

  public long sum() {
    return base.get() + cell.get();
  }

  public long longValue() {
    return sum();
  }

  public int intValue() {
    return (int) sum();
  }

  public void reset() {
    base.set(0);
    cell.set(0);
  }

  public long sumThenReset() {
    return base.getAndSet(0) + cell.getAndSet(0);
  }
}
