package dev.lockcheck.explorer.floor;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Stands in for {@link java.util.concurrent.atomic.LongAdder}. Each addition may go to either of
 * two cells, so that, as in the real one, a sum is not a snapshot.
 */
class LongAdderStandIn extends Number {
  private static final long serialVersionUID = 1L;

  private static final VarHandle BASE = handle("base");
  private static final VarHandle CELL = handle("cell");

  private volatile long base;
  private volatile long cell;

  private static VarHandle handle(String name) {
    try {
      return MethodHandles.lookup().findVarHandle(LongAdderStandIn.class, name, long.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** The real one's update is a release and no more, so a later load may pass it. */
  public void add(long amount) {
    (Floor.isConcurrent() && Floor.choose(2) == 1 ? CELL : BASE).getAndAddRelease(this, amount);
  }

  public void increment() {
    add(1);
  }

  public void decrement() {
    add(-1);
  }

  public long sum() {
    return base + cell;
  }

  @Override
  public long longValue() {
    return sum();
  }

  @Override
  public int intValue() {
    return (int) sum();
  }

  @Override
  public float floatValue() {
    return (float) sum();
  }

  @Override
  public double doubleValue() {
    return (double) sum();
  }

  public void reset() {
    base = 0;
    cell = 0;
  }

  public long sumThenReset() {
    return (long) BASE.getAndSet(this, 0L) + (long) CELL.getAndSet(this, 0L);
  }

  @Override
  public String toString() {
    return Long.toString(sum());
  }
}
