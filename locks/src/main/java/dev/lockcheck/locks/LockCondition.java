package dev.lockcheck.locks;

import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;

/**
 * A condition for any mutex. A signaller and a waiter that gives up race to send the first message
 * on the waiter's node, so a signal is never spent on a thread that reports a timeout or interrupt.
 */
@SuppressWarnings("WaitNotInLoop") // The loop belongs to the caller, who knows the predicate.
class LockCondition implements Condition {
  private static final Object GAVE_UP = new Object();

  private final ExclusiveLock lock;
  private final NodeQueue waiters = new NodeQueue();

  LockCondition(ExclusiveLock lock) {
    this.lock = lock;
  }

  @Override
  public final void await() throws InterruptedException {
    awaitOrGiveUp(Patience.INTERRUPTIBLE, Patience.NO_DEADLINE);
  }

  @Override
  public final void awaitUninterruptibly() {
    lock.requireHeld();
    unlockAndPark(Patience.ENDLESS, Patience.NO_DEADLINE);
  }

  @Override
  public final long awaitNanos(long nanos) throws InterruptedException {
    long deadline = Patience.deadlineAfter(nanos, TimeUnit.NANOSECONDS);
    awaitOrGiveUp(Patience.TIMED, deadline);
    return deadline - System.nanoTime();
  }

  @Override
  public final boolean await(long time, TimeUnit unit) throws InterruptedException {
    return awaitOrGiveUp(Patience.TIMED, Patience.deadlineAfter(time, unit));
  }

  /** Reads the wall clock once, and so does not follow later changes to it. */
  @Override
  @SuppressWarnings("JavaUtilDate") // The interface takes a Date.
  public final boolean awaitUntil(Date deadline) throws InterruptedException {
    long now = System.currentTimeMillis();
    return await(Math.max(deadline.getTime(), now) - now, TimeUnit.MILLISECONDS);
  }

  @Override
  public final void signal() {
    lock.requireHeld();
    Node node = waiters.poll();
    while (node != null && !node.sendFirst(Node.GO)) {
      node = waiters.poll();
    }
  }

  @Override
  public final void signalAll() {
    lock.requireHeld();
    for (Node node = waiters.poll(); node != null; node = waiters.poll()) {
      node.sendFirst(Node.GO);
    }
  }

  /** Releases the held lock, waits, and takes the lock again. Tells whether a signal came. */
  boolean unlockAndPark(Patience patience, long deadline) {
    Node node = NodePool.take();
    waiters.add(node);
    lock.unlock();
    // Parks under every policy: a condition may take any time to come true.
    boolean signalled = node.park(this, patience, deadline) != null || !node.sendFirst(GAVE_UP);
    lock.lock();
    if (!signalled) {
      waiters.remove(node);
    }
    NodePool.give(node);
    return signalled;
  }

  private boolean awaitOrGiveUp(Patience patience, long deadline) throws InterruptedException {
    lock.requireHeld();
    Patience.throwIfInterrupted();
    if (unlockAndPark(patience, deadline)) {
      return true;
    }
    Patience.throwIfInterrupted();
    return false;
  }
}
