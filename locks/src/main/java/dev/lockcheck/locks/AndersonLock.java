package dev.lockcheck.locks;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Anderson's array lock: draw a ticket, and watch the slot that it maps to.
 *
 * <p>Each slot has its own cache line, so a release disturbs one waiter. A slot holds the ticket
 * that may enter, not the paper's flag: threads that outnumber the slots share them safely.
 *
 * <p>{@link #lock} is first come, first served. A waiter cannot leave the queue, so the timed
 * {@code tryLock} and {@link #lockInterruptibly} give up that order: they poll until the queue is
 * empty, and can starve. {@link TimeoutLock} keeps the order for them too.
 *
 * <p>Anderson, "The Performance of Spin Lock Alternatives for Shared-Memory Multiprocessors", 1990.
 */
public final class AndersonLock extends NumberedLock.Padded {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int DEFAULT_SLOTS = 8;
  private static final int MAX_SLOTS = 1 << 16;
  private static final int LONGS_PER_LINE = 8;

  private final long[] slots;
  private final int mask;

  /** Creates a lock with 8 slots whose waiters {@linkplain WaitPolicy#PARK park}. */
  public AndersonLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock with 8 slots.
   *
   * @param policy how its waiters wait
   */
  public AndersonLock(WaitPolicy policy) {
    this(policy, DEFAULT_SLOTS);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   * @param slotCount how many threads can spin without sharing a cache line
   * @throws IllegalArgumentException unless {@code slotCount} is a power of two up to 65,536
   */
  public AndersonLock(WaitPolicy policy, int slotCount) {
    this(policy, slotCount, 0, SEATS);
  }

  AndersonLock(WaitPolicy policy, int slotCount, long firstTicket, int seatCount) {
    super(policy, firstTicket, seatCount);
    // Only a power of two keeps consecutive tickets in consecutive slots when they wrap.
    if (slotCount < 1 || slotCount > MAX_SLOTS || (slotCount & (slotCount - 1)) != 0) {
      throw new IllegalArgumentException(
          "slotCount must be a power of two from 1 to " + MAX_SLOTS + ", not " + slotCount);
    }
    mask = slotCount - 1;
    slots = new long[(slotCount + 2) * LONGS_PER_LINE];
    Arrays.fill(slots, firstTicket);
  }

  @Override
  void acquire() {
    long ticket = (long) NEXT.getAndAdd(this, 1L);
    if (granted(ticket) != ticket) {
      awaitTurn(ticket);
    }
  }

  @Override
  void release() {
    long successor = serving + 1;
    // Release: a thread that takes over our seat on seeing this must find that we have left it.
    SERVING.setRelease(this, successor);
    // Release: publishes the critical section and the count above.
    SLOT.setRelease(slots, indexOf(successor), successor);
    wake(successor);
  }

  @Override
  long granted(long ticket) {
    return (long) SLOT.getVolatile(slots, indexOf(ticket));
  }

  /** Skips one line, which holds the array's length. */
  private int indexOf(long ticket) {
    return (((int) ticket & mask) + 1) * LONGS_PER_LINE;
  }

  @Override
  public boolean isFair() {
    return true;
  }
}
